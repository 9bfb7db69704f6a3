import { describe, expect, test } from '@jest/globals'
import { isReleaseWrite } from '../support/github/server.ts'
import { change, csv, dark } from './documents.ts'
import { BAD_GATEWAY, released, push, roll, save, entriesOf, beforeWrite } from './saves.ts'

describe('in a race', () => {
  test('an edit saved while the run gathers is kept, and a draft made then is filled', async () => {
    const story = await released()
    await push(story, 'v1.1.0', { meanwhile: () => story.draft('v1.1.0', 'Made just now.') })
    await push(story, 'v1.1.0', {
      changes: [csv, dark],
      meanwhile: () => story.edit((body) => `Typed.\n\n${body}`),
    })
    expect(story.theDraft.body).toMatch(/^Typed\.\s+Made just now\.[^]*dark mode/)
  })

  test('a draft published in the instant before the write is put back, tag and all', async () => {
    const story = await released()
    await roll(story, 'v1.0.1')
    const draft = story.theDraft
    const { body, name } = draft
    beforeWrite(story, () => (draft.draft = false))
    expect((await roll(story, 'v1.1.0', { changes: [csv, dark] })).status).toBe('skipped')
    expect(draft).toMatchObject({ draft: false, tag_name: 'v1.0.1', body, name })
    expect(story.log.warnings).toEqual([expect.stringMatching(/was published/)])
  })

  test('a release that was seen published is not written when a lagging answer shows it as a draft', async () => {
    const story = await released()
    story.draft('v1.1.0', 'Out already.')
    story.theDraft.draft = false
    const lag = () => (story.repository.releases.find(({ tag_name }) => tag_name === 'v1.1.0').draft = true)
    const { status, writes } = await push(story, 'v1.1.0', { meanwhile: lag })
    expect([status, writes]).toEqual(['skipped', []])
  })

  test('an edit saved while an edited body is merged is kept', async () => {
    const story = await released()
    await push(story, 'v1.1.0')
    story.edit((body) => `Early.\n\n${body}`)
    let reads = 0
    story.github.intercept(({ method, path }) => {
      if (method === 'GET' && /releases\/\d+$/.test(path) && (reads += 1) === 2)
        story.edit((body) => `Late.\n\n${body}`)
    })
    await push(story, 'v1.1.0', { changes: [csv, dark] })
    expect(story.theDraft.body).toMatch(/^Late\.\s+Early\.[^]*dark mode/)
  })

  test('a draft that is published just after we made it is not deleted for a duplicate', async () => {
    const story = await released()
    let ours
    const stop = story.github.intercept(() => {
      if (story.drafts.length === 0) return
      stop()
      ours = Object.assign(story.theDraft, { draft: false })
      story.draft('v1.1.0', 'Checksums.')
    })
    await push(story, 'v1.1.0')
    expect(story.repository.releases).toContain(ours)
  })

  test('a draft deleted in that instant is made anew', async () => {
    const story = await released()
    story.draft('v1.1.0')
    beforeWrite(story, () => story.repository.releases.pop())
    expect((await push(story, 'v1.1.0')).status).toBe('created')
  })

  test('two runs end with one draft', async () => {
    const story = await released()
    let meet
    story.github.intercept(async ({ method, path }) => {
      if (method === 'POST' && path.endsWith('/releases'))
        await (meet ? meet() : new Promise<void>((resolve) => (meet = resolve)))
    })
    const runs = await Promise.all([1, 2].map(() => push(story, 'v1.1.0', { pauseMs: 400 })))
    expect(runs.map(({ release }) => release.id)).toEqual([story.theDraft.id, story.theDraft.id])
    expect(runs.map(({ status }) => status).sort()).toEqual(['created', 'unchanged'])
  })

  test('the earlier run gives way if the later one has not seen it', async () => {
    const story = await released()
    const stop = story.github.intercept(() => {
      if (story.drafts.length === 0) return
      stop()
      story.draft('v1.1.0', story.theDraft.body, { id: 5000, name: 'Widget v1.1.0' })
    })
    expect((await push(story, 'v1.1.0')).status).toBe('unchanged')
    expect(story.theDraft.id).toBe(5000)
  })

  test.each([
    ["ours gives way to another tool's", () => {}, 1],
    ['ours stays if a file was uploaded to it', (ours) => ours.assets.push({ name: 'a.zip' }), 2],
    ['ours stays if it was edited', (ours) => (ours.body += '\n\nTyped.'), 2],
  ])('when two drafts are made at once, %s', async (_, use, drafts) => {
    const story = await released()
    const stop = story.github.intercept(() => {
      if (story.drafts.length === 0) return
      stop()
      use(story.theDraft)
      story.draft('v1.1.0', 'Checksums.')
    })
    await push(story, 'v1.1.0')
    expect(story.drafts).toHaveLength(drafts)
    expect(story.drafts.at(-1).body).toMatch(/^Checksums\./)
    expect(entriesOf(story.drafts[0])).toEqual(['Add CSV export'])
    expect(story.log.warnings).toHaveLength(drafts - 1)
  })
})

describe('after an error', () => {
  test.each([
    [2, ['POST']],
    [3, ['POST', 'POST', 'DELETE']],
  ])('a create behind a 502 leaves one draft, though the next %i looks miss it', async (misses, methods) => {
    const story = await released()
    story.github.fail(isReleaseWrite, { ...BAD_GATEWAY, afterApplying: true })
    story.repository.listLag = misses
    story.github.fail(
      ({ text }) => text?.includes('ReleasesByTag'),
      { body: { data: { repository: {} } } },
      misses + 1,
    )
    const { writes } = await push(story, 'v1.1.0')
    expect(writes.map(({ method }) => method)).toEqual(methods)
    expect(entriesOf(story.theDraft)).toEqual(['Add CSV export'])
  })

  test('an update is merged again before it is sent again', async () => {
    const story = await released()
    story.draft('v1.1.0', 'Early.')
    beforeWrite(story, () => story.edit(() => 'Typed during the outage.'))
    story.github.fail(isReleaseWrite, BAD_GATEWAY, 3)
    await push(story, 'v1.1.0')
    expect(story.theDraft.body).toMatch(/^Typed during the outage\.[^]*CSV/)
  })

  test('a create is tried four times', async () => {
    const story = await released()
    story.github.fail(isReleaseWrite, BAD_GATEWAY, Infinity)
    await expect(push(story, 'v1.1.0')).rejects.toThrow(/502/)
    expect(story.github.requests.filter(isReleaseWrite)).toHaveLength(4)
  })

  test('a refusal names the permission, or the workflow files', async () => {
    const story = await released()
    await expect(push(story, 'v1.1.0', { token: story.github.readOnlyToken })).rejects.toThrow(
      '`contents: write`',
    )
    story.branch('next')
    story.commit('Cache the toolchain', { files: ['.github/workflows/ci.yml'] })
    await expect(save(story, 'v2.0.0')).rejects.toThrow(/other workflow files than main/)
  })

  test.each([
    ['has no draft', false],
    ['has a draft', true],
  ])(
    'a branch with other workflow files that %s gets a warning, and no draft for another branch',
    async (_, hasDraft) => {
      const story = await released()
      story.branch('next')
      if (hasDraft) await roll(story, 'v1.1.0')
      const before = structuredClone(story.drafts)
      story.commit('Cache the toolchain', { files: ['.github/workflows/ci.yml'] })
      expect((await roll(story, 'v1.1.0', { changes: [csv, dark] })).status).toBe('skipped')
      expect(story.drafts).toEqual(before)
      expect(story.log.warnings).toEqual([expect.stringMatching(/other workflow files than main/)])
    },
  )

  test('an edit saved before a refused write is sent again is kept', async () => {
    const story = await released()
    story.branch('next')
    story.commit('Cache the toolchain', { files: ['.github/workflows/ci.yml'] })
    story.draft('v2.0.0')
    beforeWrite(story, () => story.edit(() => 'Typed just now.'))
    await push(story, 'v2.0.0')
    expect(story.theDraft.body).toMatch(/^Typed just now\.[^]*CSV/)
  })

  test('a draft that targets a branch with other workflow files gets the default branch', async () => {
    const story = await released()
    story.branch('next')
    story.commit('Cache the toolchain', { files: ['.github/workflows/ci.yml'] })
    story.draft('v2.0.0')
    await push(story, 'v2.0.0')
    expect(story.theDraft).toMatchObject({ target_commitish: 'main', body: expect.stringContaining('CSV') })
  })

  test.each([
    [
      'of a newer format',
      '<!-- draftwright:begin format=3 -->\n<!-- draftwright:end -->',
      /newer Draftwright/,
    ],
    ['with no room left', 'x'.repeat(124_900), /GitHub allows 125,000/],
  ])('a body %s is left alone', async (_, body, message) => {
    const story = await released()
    story.draft('v1.1.0', body)
    await expect(
      push(story, 'v1.1.0', { changes: [change(5, 'Drop XML', { breaking: true })] }),
    ).rejects.toThrow(message)
    expect(story.theDraft.body).toBe(body)
  })
})
