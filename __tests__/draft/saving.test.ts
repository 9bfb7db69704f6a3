import { describe, expect, test } from '@jest/globals'
import { defaultConfig } from '../../src/config/config.ts'
import { previousNotes, storedMemory } from '../../src/releases/earlier-text.ts'
import { readNotes } from '../support/notes.ts'
import { crash, csv, dark, documentOf, replace } from './documents.ts'
import { released, save, push, roll, tagsOf, entriesOf } from './saves.ts'

const drafterConfig = { ...defaultConfig(), drafter: { templates: { noChanges: '* No changes' } } }

describe('a tag', () => {
  test('gets a draft with no target, then an update, then no write', async () => {
    const story = await released()
    const created = await push(story, 'v1.1.0')
    expect(created).toMatchObject({ status: 'created', added: ['#2'], release: { id: story.theDraft.id } })
    expect(created.writes[0].json).toEqual({
      tag_name: 'v1.1.0',
      name: 'Widget v1.1.0',
      body: created.body,
      draft: true,
      prerelease: false,
    })
    const updated = await push(story, 'v1.1.0', { changes: [csv, dark] })
    expect(updated).toMatchObject({ status: 'updated', added: ['#9'] })
    expect(updated.writes[0].json).toEqual({ tag_name: 'v1.1.0', body: updated.body })
    expect(await push(story, 'v1.1.0', { changes: [csv, dark] })).toMatchObject({
      status: 'unchanged',
      writes: [],
    })
    expect(story.log.warnings).toEqual([])
  })

  test('is surveyed in one request and saved in three rounds, however many releases there are', async () => {
    const story = await released()
    for (let at = 0; at < 300; at += 1) story.draft(`v0.0.${at}`)
    // No request is answered before its whole round has arrived, so one that waited for another would hang.
    const rounds = [1, 3, 1, 4]
    const held: (() => void)[] = []
    story.github.intercept(async () => {
      await new Promise<void>((answer) => {
        if (held.push(answer) === rounds[0]) held.splice(0, rounds.shift()).forEach((each) => each())
      })
    })
    await push(story, 'v1.1.0')
    expect([rounds, held]).toEqual([[], []])
  })

  test("fills someone else's draft, also far down the list, and keeps its title and flags", async () => {
    const story = await released()
    const draft = story.draft('v1.1.0', 'Checksums.', {
      name: 'Autumn',
      prerelease: true,
      created_at: '2020-01-01T00:00:00Z',
      assets: [{ name: 'a.zip' }],
    })
    for (let at = 0; at < 120; at += 1) story.draft(`v0.0.${at}`)
    expect((await push(story, 'v1.1.0')).release).toMatchObject({ id: draft.id, assets: ['a.zip'] })
    expect(draft).toMatchObject({
      name: 'Autumn',
      prerelease: true,
      body: expect.stringMatching(/^Checksums\.[^]*CSV/),
    })
  })

  test('with several drafts fills the same one each time, or that of the event, and warns', async () => {
    const story = await released()
    const [first, second] = [story.draft('v1.1.0', 'One.'), story.draft('v1.1.0', 'Two.')]
    await push(story, 'v1.1.0')
    expect((await push(story, 'v1.1.0')).status).toBe('unchanged')
    expect([entriesOf(first), second.body]).toEqual([['Add CSV export'], 'Two.'])
    expect(story.log.warnings[0]).toMatch(/has 2 drafts/)
    expect((await push(story, 'v1.1.0', { releaseId: second.id })).release.id).toBe(second.id)
  })

  test('that is published is left alone, even beside a draft, unless its body may be updated', async () => {
    const story = await released()
    story.draft('v1.1.0')
    const published = story.release('v1.1.0', {
      body: 'Final.',
      immutable: true,
      target_commitish: story.head,
    })
    expect(await save(story, 'v1.1.0')).toMatchObject({ status: 'skipped', writes: [] })
    expect(story.log.warnings).toEqual([expect.stringMatching(/is published/)])
    const { writes } = await save(story, 'v1.1.0', { updatePublished: true })
    expect(writes.map(({ json }) => json)).toEqual([{ tag_name: 'v1.1.0', body: published.body }])
    expect(published.body).toMatch(/^Final\.[^]*CSV/)
  })

  test('gets its draft back when another tool has untagged it', async () => {
    const story = await released()
    await push(story, 'v1.1.0')
    story.theDraft.tag_name = 'untagged-0123456789abcdef0123'
    await push(story, 'v1.1.0')
    expect(tagsOf(story)).toEqual(['v1.1.0'])
  })

  test.each([
    ['a dry run', { dryRun: true }, 'previewed'],
    ['`create: false`', { create: false }, 'skipped'],
  ])('gets no draft from %s, which still gives the notes', async (_, options, status) => {
    const story = await released()
    const saved = await push(story, 'v1.1.0', { ...options, token: story.github.readOnlyToken })
    expect(saved).toMatchObject({ status, writes: [], release: null, body: expect.stringContaining('CSV') })
  })

  test('shows the edits in a dry run', async () => {
    const story = await released()
    story.draft('v1.1.0', 'Welcome.')
    expect(await push(story, 'v1.1.0', { dryRun: true })).toMatchObject({
      writes: [],
      body: expect.stringMatching(/^Welcome[^]*CSV/),
    })
  })

  test('takes the wording of its release candidates, and of no other version', async () => {
    const story = await released()
    for (const [tag, old, text] of [
      ['v1.0.1-rc.1', 'Fix crash', 'Other line'],
      ['v1.1.0-rc.1', 'Add CSV export', 'Tables'],
      ['v1.1.0-rc.2', 'Tables', 'Spreadsheets'],
    ]) {
      await push(story, tag, { changes: [csv, crash] })
      story.edit(replace(old, text))
      story.theDraft.draft = false
    }
    expect(entriesOf(await push(story, 'v1.1.0', { changes: [csv, crash] }))).toEqual([
      'Spreadsheets',
      'Fix crash on empty input',
    ])
  })

  test("keeps the editor's memory, and knows the previous notes", async () => {
    const story = await released()
    const { plan } = await push(story, 'v1.1.0', { memory: 'a--b_c' })
    const releases = await (await story.project()).releases()
    expect([
      storedMemory({ ...plan, releases }),
      previousNotes({ releases, release: { previousTag: 'v1.0.0' } }),
    ]).toEqual(['a--b_c', 'The first.'])
  })
})

describe('a rolling draft', () => {
  test('follows the version with its tag, name and target, and a tag takes it over with its edits', async () => {
    const story = await released()
    const { release } = await roll(story, 'v1.0.1')
    story.edit(replace('Add CSV export', 'Spreadsheets'))
    story.commit('Add dark mode')
    await roll(story, 'v1.1.0', { changes: [csv, dark] })
    expect(story.theDraft).toMatchObject({
      tag_name: 'v1.1.0',
      name: 'Widget v1.1.0',
      target_commitish: story.head,
    })
    expect((await roll(story, 'v1.1.0', { changes: [csv, dark] })).writes).toEqual([])

    story.theDraft.name = 'Autumn'
    story.commit('Cache the toolchain', { files: ['.github/workflows/ci.yml'] })
    await push(story, 'v2.0.0-rc.1', { changes: [csv, dark] })
    expect(story.theDraft).toMatchObject({
      id: release.id,
      tag_name: 'v2.0.0-rc.1',
      name: 'Autumn',
      prerelease: true,
      target_commitish: 'main',
    })
    expect(entriesOf(story.theDraft)).toEqual(['Spreadsheets', 'Add dark mode'])
  })

  test.each([
    ['a tag has taken it', (story) => push(story, 'v1.1.0')],
    ['a manual run has fixed its version', (story) => save(story, 'v1.1.0')],
    ['its tag exists', (story) => story.tag('v1.1.0')],
  ])('is not retagged once %s', async (_, fix) => {
    const story = await released()
    await roll(story, 'v1.1.0')
    await fix(story)
    story.commit('Add dark mode')
    await roll(story, 'v1.2.0', { changes: [dark] })
    expect(tagsOf(story)).toEqual(['v1.1.0', 'v1.2.0'])
  })

  test.each([
    [
      'a hotfix on another branch',
      'v1.0.1',
      (story) => (story.branch('1.0.x', 'v1.0.0'), story.commit('Fix crash')),
      {},
    ],
    ['a tag of another family', 'cli-v1.1.0', () => {}, {}],
    ['a tag of another line', 'v0.9.1', () => {}, { lastStable: 'v0.9.0' }],
  ])('is not taken by %s', async (_, tag, prepare, options) => {
    const story = await released()
    await roll(story, 'v1.1.0')
    prepare(story)
    await push(story, tag, { changes: [crash], ...options })
    expect(tagsOf(story)).toEqual(['v1.1.0', tag])
  })

  test('is kept for each branch', async () => {
    const story = await released()
    const first = await roll(story, 'v1.0.1')
    story.branch('1.0.x', 'v1.0.0')
    story.commit('Fix crash')
    await roll(story, 'v1.0.1', { changes: [crash] })
    story.checkout('main')
    expect((await roll(story, 'v1.1.0')).release.id).toBe(first.release.id)
    expect(tagsOf(story)).toEqual(['v1.1.0', 'v1.0.1'])
  })

  test.each(['v1.1.0', 'v1.2.0'])(
    'is left, with a warning, when the tag %s has a draft already',
    async (tag) => {
      const story = await released()
      const { body } = await roll(story, 'v1.1.0')
      const built = story.draft(tag, 'Checksums.')
      expect((await push(story, tag)).release.id).toBe(built.id)
      expect(story.drafts[0]).toMatchObject({ tag_name: 'v1.1.0', body })
      expect(story.log.warnings).toEqual([expect.stringMatching(/rolling draft v1\.1\.0 was left/)])
    },
  )

  test('keeps a tag that a person gave it, with a warning', async () => {
    const story = await released()
    await roll(story, 'v1.1.0')
    story.theDraft.tag_name = 'v2.0.0'
    await roll(story, 'v1.1.0', { changes: [csv, dark] })
    await roll(story, 'v1.1.0', { changes: [csv, dark, crash] })
    expect(story.theDraft).toMatchObject({ tag_name: 'v2.0.0', body: expect.stringContaining('crash') })
    expect(story.log.warnings[0]).toMatch(/keeps the tag v2\.0\.0/)
  })

  test('that is published during the run gets no successor with the same changes', async () => {
    const story = await released()
    await roll(story, 'v1.0.1')
    const saved = await roll(story, 'v1.1.0', { meanwhile: () => (story.theDraft.draft = false) })
    expect(saved).toMatchObject({ status: 'skipped', writes: [] })
  })

  test.each([
    ['a branch push', roll],
    ['a tag', push],
  ])("of release-drafter's is taken over by %s, with no entry doubled", async (_, run) => {
    const story = await released()
    story.draft('v3.0.0', 'Plans for next year.')
    const draft = story.draft('v1.0.1', '## ✨ Features\n\n* Add CSV export @ada (#2)', {
      name: 'Spring 1.0.1',
    })
    await run(story, 'v1.1.0', { changes: [csv, dark], config: drafterConfig })
    expect(tagsOf(story)).toEqual(['v3.0.0', 'v1.1.0'])
    expect([draft.name, readNotes(draft.body).sections]).toEqual([
      'Spring 1.1.0',
      { Features: ['Add CSV export @ada (#2)', 'Add dark mode (#9) by @ada'] },
    ])
  })

  test("of release-drafter's loses what its template said of no changes and of the old version", async () => {
    const story = await released()
    const link = '**Full changelog**: https://github.com/acme/widget/compare/v1.0.0...v'
    story.draft('v1.0.1', `Mine, for 1.0.1.\n\n* No changes\n\n${link}1.0.1`)
    await roll(story, 'v1.1.0', { config: drafterConfig })
    expect(story.theDraft.body.match(/Mine.*|No changes|CSV|\*\*Full.*/g)).toEqual([
      'Mine, for 1.0.1.',
      'CSV',
      `${link}1.1.0`,
    ])
  })

  test.each([
    ['follows', '@ada', ['Thanks to @ada and @bob!']],
    ['stays if a person added a name', '@ada and @mum', ['Thanks to @ada and @mum!']],
  ])("of release-drafter's has a footer that %s", async (_, people, thanks) => {
    const story = await released()
    const footer = (names, version) => `## People\n\nThanks to ${names}!\n\nGet v${version}.`
    story.draft('v1.0.1', `* Add CSV export (#2)\n\n${footer(people, '1.0.1')}`)
    const document = [
      ...documentOf([csv]),
      { kind: 'passage', key: 'footer', markdown: footer('@ada and @bob', '1.1.0') },
    ]
    await roll(story, 'v1.1.0', { config: drafterConfig, document })
    expect(story.theDraft.body.match(/^(?:Thanks|Get).*/gm)).toEqual([...thanks, 'Get v1.1.0.'])
  })

  test("of release-drafter's keeps a change that was reverted, with a warning that names it", async () => {
    const story = await released()
    story.draft('v1.0.1', '* Add CSV export (#2)\n* Add dark mode (#9)')
    await roll(story, 'v1.1.0', { config: drafterConfig, changes: [csv, { ...dark, leftOut: 'reverted' }] })
    expect(story.theDraft.body).toContain('dark mode')
    expect(story.log.warnings).toEqual([expect.stringContaining('names #9,')])
  })

  test("is not what a stranger's draft is, though it lists the changes", async () => {
    const story = await released()
    story.draft('v1.0.1', '* Add CSV export (#2)')
    await roll(story, 'v1.1.0')
    expect(tagsOf(story)).toEqual(['v1.0.1', 'v1.1.0'])
  })
})
