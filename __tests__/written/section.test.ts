import { describe, expect, test } from '@jest/globals'
import { checkVersion } from '../../src/checks/version.ts'
import { draft } from '../../src/commands/draft.ts'
import { afterFirstRelease } from '../changes/gather.ts'
import { readNotes } from '../support/notes.ts'
import { beginStory } from '../support/story.ts'

const SECTION =
  '## 1.1.0\n\n### Added\n\n- Reports can be saved as CSV (#2)\n\n### Fixed\n\n- Blank files open again (#3)\n'

async function released(files = { 'CHANGELOG.md': SECTION }, config = '') {
  const story = await afterFirstRelease()
  story.pr(2, 'Fix up the exporter')
  story.pr(3, 'Add a guard')
  story.pr(4, 'Shuffle the helpers about')
  story.commit('Release 1.1.0', { files: { ...files, '.github/draftwright.yml': config } })
  return story
}

async function run(story, { source = 'api', version = 'v1.1.0' } = {}) {
  if (version !== 'auto') story.tag(version)
  const { notes, saved } = await draft(await story.project({ source }), {
    version,
    create: true,
    updatePublished: false,
    dryRun: false,
  })
  return { ...readNotes(saved.body), release: notes.release, status: saved.status }
}

describe("the changelog's section for the version", () => {
  test.each([
    ['docs/changes.rst', '1.1.0\n=====\n\nAdded\n-----\n\n- Reports can be saved\n  as CSV (:pr:`2`)\n'],
    ['docs/releases/1.1.0.md', '### Added\n\n- Reports can be saved as CSV (#2)\n'],
    [
      'NEWS',
      Buffer.from('\ufeffVersion 1.1.0\r\n\r\nAdded:\r\n  * Reports can be saved as CSV (#2)\r\n', 'utf16le'),
    ],
    [
      'docs/releases/v1.1.0.md',
      '---\ntitle: Widget\n---\n\n### Added\n\n- Reports can be saved as CSV (#2)\n',
    ],
    ['docs/changelog/index.md', SECTION],
    ['RELEASE.md', SECTION],
    ['release-notes/VERSION-1.x', SECTION],
    ['docs/changelog/v1.md', SECTION],
    ['HISTORY.md', `${SECTION}\n## 1.0.0\n\n${'- An old entry of some length\n'.repeat(40_000)}`],
  ])('is found in %s', async (path, content) => {
    const story = await released({ 'CHANGELOG.md': 'See the manual.\n', [path]: content })
    for (const source of ['api', 'clone'])
      expect((await run(story, { source })).body).toMatch(
        /-->\n\n## Added\n\n- Reports can be saved as CSV \(#2\)\n\n/,
      )
  })

  test.each([
    ['v2.0.0', '# v2 (2026-01-05)\n\n- Our words\n\n# v1.1\n\n- Old words\n'],
    ['v2.0.0', '# v2\n\n## 2.0.0\n\n- Our words\n\n# v1\n\n## 1.0.0\n\n- Old words\n'],
    [
      'v1.1.0',
      '## Acme Widget Toolkit 1.1.0\n\n- Our words\n\n## Acme Widget Toolkit 1.0.0\n\n- Old words\n',
    ],
  ])('of %s is found in %j', async (version, content) => {
    const { text } = await run(await released({ 'CHANGELOG.md': content }), { version })
    expect(text).toMatch(/^- Our words\n\n## (?:Other|🙌)/)
  })

  test('gets a notice if no version can be read in a file that names it', async () => {
    const story = await released({
      'CHANGELOG.md': '<release version="1.1.0">\n<item>CSV</item>\n</release>\n',
    })
    expect((await run(story)).text).toMatch(/^This release has/)
    expect(story.log.notices).toEqual([expect.stringMatching(/^CHANGELOG.md is not used.*"## 1.1.0"/)])
  })

  test.each([
    ['CHANGES.rst', 'Reads $HOME/$USER and $x$', String.raw`Reads \$HOME/\$USER and \$x\$`],
    ['CHANGELOG.md', 'Costs $5, \\$7 or $10, as `$a $b`', 'Costs \\$5, \\$7 or \\$10, as `$a $b`'],
    ['CHANGELOG.md', 'Takes $O(n)$ time', 'Takes $O(n)$ time'],
  ])('makes no formula that %s does not have: %s', async (path, entry, printed) => {
    const { body } = await run(await released({ [path]: `1.1.0\n=====\n\n- ${entry}\n` }))
    expect(body).toContain(`- ${printed}\n`)
  })

  test('may start each entry with its number in place of a bullet', async () => {
    const section = '1.1.0 (24-Apr-2025)\n\n#2: Reports can be saved\n  as CSV\n#3: Blank files open again\n'
    expect((await run(await released({ CHANGES: section }))).text).toMatch(
      /^- #2: Reports can be saved as CSV\n- #3: Blank files open again\n/,
    )
  })

  test('may be a list of lists, indented with tabs', async () => {
    const section =
      '## 1.1.0\n\n* Security\n\t* Check hosts (#3)\n* UI\n\t* Dark mode (#2)\n\t\t* Also in print\n\t* Bigger type\n'
    const { text, release } = await run(await released({ 'CHANGELOG.md': section }))
    expect(text).toMatch(
      /^## Security\n+- Check hosts \(#3\)\n+## UI\n+- Dark mode \(#2\)\n {2,5}\* Also in print\n- Bigger type\n/,
    )
    expect(release.changes.filter(({ category }) => category === 'security').map(({ id }) => id)).toEqual([
      '#3',
    ])
  })

  test.each([
    'Release Notes -- Acme Widget -- Version 1.1.0\n\nBug\n[WID-7] - Blank files fail\n[WID-8] - Slow start\n',
    'Acme Widget 1.1.0\n\nBug:\no  [WID-7] - Blank files fail\no          [WID-8] - Slow start\n',
  ])("may be a tracker's report: %j", async (report) => {
    expect((await run(await released({ 'RELEASE-NOTES.txt': report }))).text).toMatch(
      /^## Bug\n+- \[WID-7\] - Blank files fail\n- \[WID-8\] - Slow start\n/,
    )
  })

  test('keeps an item with sub-items as an entry among plain ones', async () => {
    const section =
      '## 1.1.0\n\n* convert:\n  * Prints the label\n* Scrub resumes\n* Fixes:\n  * Blank files open\n'
    expect((await run(await released({ 'CHANGELOG.md': section }))).text).toMatch(/^- convert:\n/)
  })

  test('may be paragraphs that cite nothing', async () => {
    const section =
      '## 1.1 (unreleased)\n\nReports can now be\nsaved as CSV.\n\nAdded a guard for blank files.\n'
    expect((await run(await released({ 'CHANGELOG.md': section }))).text).toMatch(
      /^Reports can now be saved as CSV\.\n+Added a guard for blank files\./,
    )
  })

  test('is not taken from a list of people beside it', async () => {
    const story = await released({
      'release-notes/CREDITS-1.x': '## 1.1.0\n\n- Ada asked for #2\n',
      'release-notes/VERSION-1.x': SECTION,
    })
    expect((await run(story)).sections.Added).toEqual(['Reports can be saved as CSV (#2)'])
  })

  test('is found through a symbolic link', async () => {
    const story = await released({ 'CHANGELOG.md': 'packages/core/log.md', 'packages/core/log.md': SECTION })
    expect((await run(story)).sections.Added).toEqual(['Reports can be saved as CSV (#2)'])
  })

  test('keeps entries in any script, footnotes, and the mentions of those who are thanked', async () => {
    const section =
      '## 1.1.0\n\n- 修复崩溃\n- Исправлен сбой[^1]\n\n### Thanks\n\n- @hal\n\n<a name="1.0.0"></a>\n'
    const { body } = await run(
      await released({ 'CHANGELOG.md': `${section}## 1.0.0\n\n- Old\n\n[^1]: On Linux.\n` }),
    )
    expect(body).toContain(
      '- 修复崩溃\n- Исправлен сбой[^1]\n\n## Thanks\n\n- @hal\n\n[^1]: On Linux.\n\n## Other changes',
    )
  })

  test('gets no second list of contributors or compare link, and keeps the mentions of its own', async () => {
    const link = 'https://github.com/acme/widget/compare/v1.0.0...v1.1.0'
    const story = await released({
      'CHANGELOG.md': `${SECTION}\nMany thanks to...\n\n- @hal\n\n### New Contributors\n\n- @ada\n\n${link}\n`,
    })
    story.pr(5, 'Add a gadget', { author: 'ada' })
    const { body } = await run(story)
    expect([body.split(link).length, body.split('Contributors').length]).toEqual([2, 2])
    expect(body).toContain('\n- @hal\n')
  })

  test('is read line by line where an old line is in a Windows code page', async () => {
    const bytes = Buffer.concat([
      Buffer.from('## 1.1.0\n\n- Café\n'),
      Buffer.from('- \x93Fast\x94\n', 'latin1'),
    ])
    expect((await run(await released({ 'CHANGELOG.md': bytes }))).body).toContain('- Café\n- “Fast”')
  })

  test('follows the file in one paragraph while another is edited', async () => {
    const log = (text) => ({ 'CHANGELOG.md': SECTION.replace('### Added', `${text}\n\n### Added`) })
    const story = await released(log('This release is about data.\n\nIt needs Node 20.'))
    await run(story, { version: 'auto' })
    story.edit((body) => body.replace('about data', 'all about your data'))
    story.commit('Release 1.1.0', { files: log('This release is about data.\n\nIt needs Node 22.') })
    expect((await run(story, { version: 'auto' })).body).toMatch(
      /-->\s+This release is all about your data.\s+It needs Node 22.\s+## Added/,
    )
  })

  test('leaves no heading of the list behind when it arrives after an edit', async () => {
    const story = await released({})
    await run(story, { version: 'auto' })
    story.edit((body) => body.replace('\n## ', '\nHello.\n\n## '))
    story.commit('Release 1.1.0', {
      files: { 'CHANGELOG.md': SECTION.replace('### Added', 'Intro.\n\n### Added') },
    })
    expect((await run(story, { version: 'auto' })).body).toMatch(/Hello.\s+Intro.\s+## Added/)
  })

  test('is checked against the version, and warned of where a layout has no place for a breaking entry', async () => {
    const files = { 'CHANGELOG.md': `${SECTION}\n### Breaking changes\n\n- XML is gone\n` }
    const story = await released(files, 'sections: [{ title: All }]')
    const { release } = await run(story)
    expect(story.log.warnings.join('\n')).toMatch(/the notes lack them: "XML is gone"/)
    expect(JSON.stringify(checkVersion(release))).toMatch(
      /major release because of its section of CHANGELOG.md/,
    )
  })

  test('says so if the breaking changes below it are those of its prereleases', async () => {
    const prerelease = '## 1.1.0-rc.1\n\n### Breaking changes\n\n- The helpers moved (#4)\n'
    const { sections } = await run(await released({ 'CHANGELOG.md': `${SECTION}\n${prerelease}` }))
    expect(sections['Breaking changes from the prereleases']).toEqual([
      expect.stringContaining('The helpers moved'),
    ])
  })

  test('decides the category and the bump, and what it lacks is folded but listed', async () => {
    const { release, body } = await run(await released(), { version: 'auto' })
    expect(release).toMatchObject({ tag: 'v1.1.0', bump: 'minor' })
    expect(release.changes.slice(0, 3)).toMatchObject([
      { category: 'feature', reason: 'CHANGELOG.md lists it under Added' },
      { category: 'fix' },
      { leftOut: null },
    ])
    expect(body).toMatch(/open again \(#3\)\n\n## Other changes\n\n<details>.*\n\n- Shuffle the helpers/)
  })

  test('calls for a bump also where its entries cite nothing', async () => {
    const story = await released({ 'CHANGELOG.md': '## 2.0.0\n\n### Breaking changes\n\n- XML is gone\n' })
    expect((await run(story, { version: 'auto' })).release.tag).toBe('v2.0.0')
  })

  test('does not hide the news of its prereleases in a fold', async () => {
    const changelog =
      '## 1.1.0\n\n- Blank files open again (#3)\n\n## 1.1.0-beta.1\n\n### Added\n\n- Reports can be saved as CSV (#2)\n'
    const { body } = await run(await released({ 'CHANGELOG.md': changelog }))
    expect(body.split('<details>')[0]).toMatch(/Reports can be saved as CSV \(#2\).*Blank files open again/s)
  })

  test('adds nothing where a tool only copied the subjects of the commits', async () => {
    const story = await afterFirstRelease()
    const lines = ['feat(cli): add CSV export', 'fix: stop the flicker'].map((title, at) => {
      const { sha } = story.pr(at + 2, title)
      const link = (text, path) => `[${text}](https://github.com/acme/widget/${path})`
      return `* ${title} (#${at + 2}) (${link(sha.slice(0, 7), `commit/${sha}`)}), closes ${link(`#${at + 2}`, `issues/${at + 2}`)}\n`
    })
    story.commit('Release 1.1.0', { files: { 'CHANGELOG.md': `## 1.1.0\n\n${lines.join('')}` } })
    expect((await run(story)).sections).toMatchObject({
      Features: [expect.stringMatching(/^\*\*cli:\*\* Add CSV export \(#2\)/)],
      'Bug fixes': [expect.stringMatching(/^Stop the flicker \(#3\)/)],
    })
  })

  test('gets a notice if its letters are a guess', async () => {
    const story = await released({ 'CHANGELOG.md': Buffer.from(`${SECTION}- Café\n`, 'latin1') })
    expect((await run(story)).text).toContain('Café')
    expect(story.log.notices).toContainEqual(expect.stringContaining('CHANGELOG.md is not in UTF-8'))
  })

  test('gets no notice about its letters if it is not used', async () => {
    const files = { 'CHANGELOG.md': Buffer.from(`${SECTION}- Café\n`, 'latin1') }
    const story = await released(files, 'written-notes: false')
    await run(story)
    expect(story.log.notices).toEqual([])
  })

  test('is checked against what shipped', async () => {
    const story = await released({ 'CHANGELOG.md': `${SECTION}- Dropped Node 18\n` })
    story.pr(5, 'feat!: drop Node 18')
    story.pr(6, 'feat!: rename the output option')
    story.pr(7, 'fix: escape the header (CVE-2026-12345)')
    story.pr(8, 'feat: add a dark theme')
    story.pr(9, 'Stop the nightly job', { labels: ['bug'], files: ['.github/workflows/nightly.yml'] })
    const { body } = await run(story)
    expect(body.split('<details>')[0]).toMatch(/Dropped Node 18.*Rename the output.*Escape the header/s)
    expect(body).not.toContain('#5')
    expect(story.log.warnings).toContainEqual(
      expect.stringMatching(/^CHANGELOG.md does not cite [^#]*#6 [^#]*#7 [^#]*$/),
    )
    expect(story.log.notices).toEqual([expect.stringMatching(/may miss [^#]*#8[^#]*$/)])
  })

  test('covers a change whose title names the same issue in words', async () => {
    const story = await released({ 'CHANGELOG.md': `${SECTION}- Progress is shown (issue 4972)\n` })
    story.commit('Add a bar and pass it on, GitHub issue 4972')
    expect((await run(story)).body).not.toContain('Add a bar')
  })

  test('covers a security fix by its advisory', async () => {
    const story = await released({ 'CHANGELOG.md': `${SECTION}- Names are checked (GHSA-499r-g7pc-vmp9)\n` })
    story.commit('Validate packages before locking (GHSA-499r-g7pc-vmp9)')
    expect((await run(story)).body).not.toContain('Validate packages')
    expect(story.log.warnings).toEqual([])
  })

  test('is not said to miss a change whose name from the code it has, which stays listed', async () => {
    const story = await released({ 'CHANGELOG.md': `${SECTION}- Fixed the handling of tls_options\n` })
    story.pr(5, 'fix: do not always override tls_options')
    story.pr(6, 'fix: do not always override log_level')
    expect((await run(story)).body).toContain('(#5)')
    expect(story.log.notices).toEqual([expect.stringMatching(/may miss [^#]*#6[^#]*$/)])
  })

  test('is made fit for a release page', async () => {
    const entry =
      '- Use @cached and @acme/cli, as\n  [the guide](../guide.md) and ![it](/a.png) show<!-- draftwright:end -->. Thanks, @zoe!'
    const { body } = await run(
      await released({ 'docs/changelog.md': `## 1.1.0\n\n> [!NOTE]\n> Read\n> this.\n\n${entry}\n` }),
    )
    const files = (view) => `https://github.com/acme/widget/${view}/v1.1.0`
    expect(body).toContain(
      `> [!NOTE]\n> Read this.\n\n- Use \`@cached\` and \`@acme/cli\`, as [the guide](${files('blob')}/guide.md) and ![it](${files('raw')}/a.png) show. Thanks, @zoe!\n`,
    )
  })

  test('takes edits in the draft, and later changes to the changelog', async () => {
    const story = await released()
    await run(story)
    expect((await run(story)).status).toBe('unchanged')
    story.edit((body) => body.replace('Blank files open again', 'Empty files load'))
    story.file(
      'CHANGELOG.md',
      `${SECTION.replace('as CSV', 'as CSV and TSV').replace('again', 'once more')}- No more flicker\n`,
    )
    expect((await run(story)).sections).toMatchObject({
      Added: ['Reports can be saved as CSV and TSV (#2)'],
      Fixed: ['Empty files load (#3)', 'No more flicker'],
    })
  })

  test.each([
    ['has no entries', { 'CHANGELOG.md': '## 1.1.0\n\n### Added\n\n- Nothing yet\n' }, ''],
    ['is for another version', { 'CHANGELOG.md': SECTION.replace('1.1.0', '1.1.1') }, ''],
    [
      'only points elsewhere',
      { 'CHANGELOG.md': '## 1.1.0\n\nThe notes are now on the web.\n\nThank you.\n' },
      '',
    ],
    ['is turned off', undefined, 'written-notes: false'],
  ])('hides nothing when it %s', async (_, files, config) => {
    const { body } = await run(await released(files, config))
    expect(body.split('<details>')[0]).toMatch(/^This release has .*\(#3\)/ms)
  })

  test("gives only words and categories under a config's own sections", async () => {
    const { sections } = await run(
      await released(undefined, 'sections: [{ title: Repairs, categories: fix }]'),
    )
    expect(sections.Repairs).toEqual([expect.stringMatching(/^Blank files open again \(#3\)/)])
    expect(sections.Added).toBeUndefined()
  })

  test.each([
    [
      'templates',
      { '.github/draftwright.yml': "templates: { entry: '* {{note}}!' }" },
      /^\* Blank files open again!$/m,
    ],
    [
      "release-drafter's config",
      { '.github/release-drafter.yml': "template: $CHANGES\nchange-template: '* $TITLE!'\n" },
      /^\* Blank files open again!$/m,
    ],
  ])('gives only words under %s', async (_, config, entry) => {
    const story = await afterFirstRelease()
    story.pr(3, 'Add a guard')
    story.commit('Release 1.1.0', { files: { 'CHANGELOG.md': SECTION, ...config } })
    const { body } = await run(story)
    expect(body).toMatch(entry)
    expect(body).not.toContain('## Fixed')
  })

  test('does not make documentation of a security fix', async () => {
    const story = await released({
      'CHANGELOG.md': `${SECTION}\n### Documentation\n\n- Explain the header (#5)\n`,
    })
    story.pr(5, 'fix: escape the header (CVE-2026-12345)')
    expect((await run(story)).release.changes.find(({ id }) => id === '#5').category).toBe('security')
  })

  test('must name the package in a changelog that packages share', async () => {
    const story = await afterFirstRelease()
    story.commit('Add the package', { files: { 'cli/package.json': '{"name":"cli"}' } })
    story.release('cli@1.0.0')
    story.pr(2, 'Add a flag', { files: ['cli/flags.js'] })
    story.file('CHANGELOG.md', '## 1.1.0\n\n- Of the root\n\n## cli 1.1.0\n\n- Of the package\n')
    expect((await run(story, { version: 'cli@1.1.0' })).text).toMatch(/^- Of the package\n/)
  })

  test.each([
    ['v3.0.0', true],
    ['v1.0.0', false],
  ])("at the root is a package's if the numbers are its alone, beside the tag %s", async (other, isUsed) => {
    const story = await beginStory()
    story.commit('Add the package', { files: { 'cli/package.json': '{"name":"cli"}' } })
    story.tag(other)
    story.release('cli@1.0.0')
    story.pr(2, 'Add a flag', { files: ['cli/flags.js'] })
    story.file('CHANGELOG.md', '## 1.1.0\n\n- In our own words\n\n## 1.0.0\n\n- The start\n')
    expect((await run(story, { version: 'cli@1.1.0' })).text.includes('In our own words')).toBe(isUsed)
  })
})
