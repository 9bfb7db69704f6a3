import { describe, expect, test } from '@jest/globals'
import { fragmentTool, isFragmentPath } from '../../src/changelog/fragment-paths.ts'
import { drafted, released, work } from './drafted.ts'

const changeset = (bumps: Record<string, string>, text: string) =>
  `---\n${Object.entries(bumps)
    .map(([name, bump]) => `'${name}': ${bump}\n`)
    .join('')}---\n\n${text}\n`

describe('a path', () => {
  test.each([
    ['changelog/12.bugfix.rst', 'towncrier'],
    ['src/widget/newsfragments/12.feature', 'towncrier'],
    ['any/folder/12.removal.2.md', 'towncrier'],
    ['changes/+slug.doc.md', 'towncrier'],
    ['news/12.process.rst', 'towncrier'],
    ['upcoming/2.security.md', 'towncrier'],
    ['.changes/v1.2/BUG FIXES-1.yaml', 'changie'],
    ['.changeset/brave-owls.md', 'changesets'],
    ['.changes/unreleased/Fixed-20260105-101010.yaml', 'changie'],
    ['releasenotes/notes/1.2/export-95915aaedd3c48d8.yaml', 'reno'],
    ['changelog/unreleased/issue-12', null],
    ['changelogs/fragments/export.yml', null],
    ['.changelog/12.txt', null],
  ])('%s is a fragment', (path, tool) => {
    expect([isFragmentPath(path), fragmentTool(path)]).toEqual([true, tool])
  })

  test.each([
    '.changeset/README.md',
    '.changeset/config.json',
    '.changes/v1.2.0.md',
    '.changes/header.tpl.md',
    'changelog.d/.gitkeep',
    'changelog.d/towncrier_template.md.jinja',
    'changelog/1.2.0.md',
    'changelog/_template.rst',
    'docs/3.security.md',
    'features/4.feature',
    'news/2026-01-05-hello.md',
    'src/unreleased/flag.ts',
    'src/changes/12.test.ts',
    'src/changes/parse.fix.ts',
    'tests/fixtures/12.feature.md',
    'fastlane/metadata/android/en-US/changelogs/1009.txt',
  ])('%s is no fragment', (path) => expect(isFragmentPath(path)).toBe(false))
})

describe.each(['api', 'offline'] as const)('from the source %s', (source) => {
  test('fragments give words, sections and the bump, though the release deletes them', async () => {
    const story = await released()
    story.pr(2, 'Rework the entry points', {
      ...work(2, {
        'news/2.feature.rst': 'Added :func:`widget.run`, which\ntakes ``**options``.\n',
        'news/2.removal.rst': '``widget.main()`` is gone.\n\nCall ``run()`` instead.\n',
      }),
    })
    story.commit('refactor: guard the reader', work(3, { 'news/77.bugfix.md': 'Blank files open again.\n' }))
    story.pr(4, 'Add golden files', work(4, { 'news/4.misc': '' }))
    const gone = ['2.feature.rst', '2.removal.rst', '77.bugfix.md', '4.misc'].map((name) => [
      `news/${name}`,
      null,
    ])
    story.commit('Ship it', { files: { VERSION: '2.0.0\n', ...Object.fromEntries(gone) } })

    const notes = await drafted(story, source)
    expect(notes.entry('Added `widget.run()`, which takes `**options` (#2)')).toBeDefined()
    expect(notes.sectionOf('Added `widget.run()`')).toBe('Features')
    expect(notes.sectionOf('is gone')).toBe('Breaking changes')
    expect(notes.entry('is gone')).toContain('Call `run()` instead.')
    expect(notes.sectionOf('Blank files open again')).toBe('Bug fixes')
    expect(notes.text).not.toMatch(/Rework|guard the reader/i)
    expect(notes.change('#4')).toMatchObject({
      category: 'chore',
      reason: expect.stringContaining('news/4.misc'),
    })
    expect(notes.bump).toBe('major')
  })

  test('the latest name and wording count, and a withdrawn note does not', async () => {
    const story = await released({ 'changelog.d/1.feature.md': 'An old note.\n' })
    const saved = 'Reports can be saved as CSV.\n'
    story.pr(2, 'Add an exporter', work(2, { 'changelog.d/2.feature.md': 'Reprots can be saved as CSV.\n' }))
    story.pr(3, 'Add an index', work(3, { 'changelog.d/3.feature.md': 'Search is instant.\n' }))
    story.pr(4, 'Guard the reader', work(4, { 'changelog.d/+blank.feature.md': 'Blank files open again.\n' }))
    story.pr(5, 'Correct the notes', {
      files: {
        'changelog.d/1.feature.md': 'An older note.\n',
        'changelog.d/2.feature.md': saved,
        'changelog.d/3.feature.md': null,
        'changelog.d/+blank.feature.md': null,
        'changelog.d/+blank.bugfix.md': 'Blank files open again.\n',
      },
    })

    const notes = await drafted(story, source)
    expect(notes.entry('Reports can be saved')).toContain('(#2)')
    expect(notes.entry('Blank files')).toContain('(#4)')
    expect(notes.sectionOf('Blank files')).toBe('Bug fixes')
    expect(notes.entry('Add an index')).toContain('(#3)')
    expect(notes.text).not.toMatch(/Reprots|instant|older note/)
  })
})

test('a fragment that is added later belongs to the change that it is named after', async () => {
  const story = await released()
  story.issue(77, 'Blank files crash')
  story.pr(2, 'Wire up the exporter', work(2))
  story.pr(3, 'Guard the reader', { ...work(3), closes: [77] })
  story.revert(6, story.pr(5, 'Add an index', work(5)))
  story.pr(7, 'Add the missing notes', {
    files: {
      'changes/2.feature.md': 'Reports can be saved as CSV.',
      'changes/77.bugfix.md': 'Blank files open again.',
      'changes/5.feature.md': 'Search is instant.',
    },
  })

  const notes = await drafted(story)
  expect(notes.entry('saved as CSV')).toContain('(#2)')
  expect(notes.entry('Blank files open')).toContain('(#3, fixes #77)')
  expect(notes.text).not.toContain('instant')
})

test('a changeset counts for the package that it names, wherever the change is', async () => {
  const story = await released({
    'packages/cli/package.json': '{"name":"@acme/cli"}',
    'packages/web/package.json': '{"name":"@acme/web"}',
  })
  story.release('cli@1.0.0')
  story.pr(2, 'Share the theme', {
    files: {
      'packages/cli/a.js': '\n',
      '.changeset/owls.md': changeset({ '@acme/cli': 'minor', '@acme/web': 'major' }, 'Output has colours.'),
      '.changeset/cats.md': changeset({ '@acme/web': 'major' }, 'The old theme is gone.'),
      'packages/web/newsfragments/2.removal.md': 'The old page is gone.',
    },
  })
  story.pr(
    3,
    'Add a guard',
    work(3, { '.changeset/bees.md': changeset({ '@acme/cli': 'patch' }, 'Blank files open.') }),
  )
  story.tag('cli@1.1.0')

  const ofPackage = await drafted(story, 'api', 'cli@1.1.0')
  expect(ofPackage.sections).toMatchObject({
    Features: [expect.stringContaining('Output has colours (#2)')],
    'Bug fixes': [expect.stringContaining('Blank files open (#3)')],
  })
  expect([ofPackage.bump, ofPackage.text.includes('is gone')]).toEqual(['minor', false])
})

test('each format gives its words and kind', async () => {
  const story = await released()
  const files = {
    '.changeset/owls.md': changeset({ widget: 'major' }, 'breaking: the `out` option is now `output`'),
    '.changeset/cats.md': changeset({ widget: 'patch' }, 'chore: tidy the linter'),
    '.changes/unreleased/a.yaml':
      'kind: BUG FIXES\ncomponent: cli\nbody: Pipes close\ncustom:\n  Issue: "70"\n',
    'releasenotes/notes/b-95915aae.yaml':
      '---\nprelude: >\n  Hello.\nfeatures:\n  - |\n    Added ``sort``.\nupgrade:\n  - |\n    Python 3.8 is gone.\nissues:\n  - It is slow.\n',
    'changelog.d/20260105_ada.md': '### Added\n\n- A dark theme.\n\n### Security\n\n- Tokens are masked.\n',
    'changelog/unreleased/issue-71': 'Bugfix: Locks are released\n\nThey stayed after a crash.\n',
    'changelog/unreleased/deprecated/flags.md': 'The flag `-x` will go.\n',
    '.changelog/72.txt': '```release-note:enhancement\nExports are zipped\n```\n',
    '.chloggen/c.yaml': 'change_type: bug_fix\nnote: Dates keep their zone.\nsubtext:\n',
    'news/73.removal.md': 'Deprecated `walk()`.\n',
  }
  Object.entries(files).forEach(([path, text], at) =>
    story.pr(at + 2, `Work on part ${at}`, work(at, { [path]: text })),
  )

  const notes = await drafted(story)
  const expected = {
    'The `out` option': 'Breaking changes',
    'Python 3.8 is gone': 'Breaking changes',
    'Tokens are masked': 'Security',
    'Added `sort`': 'Features',
    'A dark theme': 'Features',
    'Exports are zipped': 'Features',
    '**cli:** Pipes close': 'Bug fixes',
    'Locks are released': 'Bug fixes',
    'Dates keep their zone': 'Bug fixes',
    'The flag `-x`': 'Deprecations',
    'Deprecated `walk()`': 'Deprecations',
  }
  expect(Object.fromEntries(Object.keys(expected).map((words) => [words, notes.sectionOf(words)]))).toEqual(
    expected,
  )
  expect(notes.change('#3')).toMatchObject({ category: 'chore', note: 'Tidy the linter' })
  expect(notes.text).not.toMatch(/Hello|It is slow|Work on part/)
})

test('the config outranks a note, a note outranks a label, and nothing unmarks what breaks', async () => {
  const story = await released({ '.github/draftwright.yml': 'labels:\n  shiny: feature\n' })
  const fix = (number: number) => work(number, { [`changes/${number}.bugfix.md`]: `Part p${number} works.` })
  story.pr(2, 'Rework', { ...fix(2), labels: ['shiny'] })
  story.pr(3, 'Rework', { ...fix(3), labels: ['enhancement'] })
  story.pr(4, 'feat!: rework', work(4, { 'changes/4.misc.md': 'Part p4 works.' }))
  story.pr(5, 'Rework', { ...fix(5), labels: ['security'] })

  const { sectionOf } = await drafted(story)
  expect(['p2', 'p3', 'p4', 'p5'].map(sectionOf)).toEqual([
    'Features',
    'Bug fixes',
    'Breaking changes',
    'Security',
  ])
})

test('a fragment that cannot be understood costs a notice, and its text stays text', async () => {
  const story = await released()
  story.pr(2, 'Add an exporter', work(2, { '.changes/unreleased/a.yaml': 'kind: [Added\n' }))
  story.pr(
    3,
    'Add a decorator',
    work(3, { 'changes/3.feature.md': 'The @schema <!-- x --> is </details> here' }),
  )

  const { body, entry } = await drafted(story)
  expect(entry('Add an exporter')).toContain('#2')
  expect(story.log.notices).toEqual([expect.stringContaining('.changes/unreleased/a.yaml')])
  expect(body).toContain('`@schema`')
  expect(body).not.toMatch(/<!-- x|(?<!\\)<\/details>/)
})

test('a fragment is read in the encoding and with the line ends that Windows gives it', async () => {
  const story = await released()
  const text = `\ufeff${changeset({ widget: 'minor' }, 'Cafés are\nfound.')}`.replaceAll('\n', '\r\n')
  story.pr(2, 'Fix the index', {
    files: { 'src/a.js': '\n', '.changeset/owls.md': Buffer.from(text, 'utf16le') },
  })
  story.pr(3, 'Add a guard', {
    files: { 'src/b.js': '\n', 'news/3.bugfix': Buffer.from('Menüs open.', 'latin1') },
  })
  const { sectionOf } = await drafted(story)
  expect(['Cafés are found (#2)', 'Menüs open (#3)'].map(sectionOf)).toEqual(['Features', 'Bug fixes'])
  expect(story.log.notices).toEqual([expect.stringMatching(/not in UTF-8.*3.bugfix/)])
})

test('where nearly every change brings a note, one without is folded, unless it must be seen', async () => {
  const story = await released()
  const noted = (number: number) =>
    story.pr(
      number,
      `Part ${number}`,
      work(number, { [`changes/${number}.bugfix.md`]: `Part p${number} works.` }),
    )
  story.pr(20, 'feat: add a stress harness')
  story.pr(21, 'feat!: drop Node 18')
  story.pr(22, 'Mask tokens', { labels: ['security'] })
  for (let number = 2; number < 7; number++) noted(number)
  expect((await drafted(story)).change('#20').folded).toBe(false)

  for (let number = 7; number < 16; number++) noted(number)
  const { change } = await drafted(story)
  expect(['#20', '#21', '#22'].map((id) => [change(id).listed, change(id).folded])).toEqual([
    [true, true],
    [true, false],
    [true, false],
  ])
})

test('written-notes: false reads no files, but still reads messages', async () => {
  const story = await released({ '.github/draftwright.yml': 'written-notes: false\n' })
  story.pr(2, 'Add an exporter', work(2, { 'changes/2.bugfix.md': 'Reports are saved.' }))
  story.commit('Add a toggle\n\nChangelog: skip')
  expect((await drafted(story)).entries).toEqual([expect.stringContaining('Add an exporter')])
})

test('a fragment counts beyond the first hundred files, with a title, and with a type of its own', async () => {
  const story = await released()
  const many = Object.fromEntries(Array.from({ length: 120 }, (_, at) => [`lib/part${at}.js`, `${at}\n`]))
  story.pr(2, 'Rework', { files: { ...many, 'newsfragments/2.breaking.md': 'The parts moved.\n' } })
  story.pr(
    3,
    'Work',
    work(3, { 'changes/3.feature.rst': 'New ``sum`` function\n--------------------\nIt adds.\n' }),
  )
  story.pr(4, 'More work', work(4, { 'notes/4.neat.md': 'Search is instant.\n' }))
  story.pr(5, 'Fix up the loop', work(5, { 'newsfragments/5.headline.rst': 'Jobs run in parallel.\n' }))
  story.commit('Release 1.1.0', { files: { 'newsfragments/2.breaking.md': null } })

  const { change } = await drafted(story)
  expect(change('#2')).toMatchObject({ breaking: true, note: 'The parts moved' })
  expect(change('#3').note).toBe('New `sum` function\n\nIt adds.')
  expect(change('#4').note).toBe('Search is instant')
  expect(change('#5').category).toBe('feature')
})

test('a fragment is withdrawn by work that also adds a line to the changelog', async () => {
  const story = await released({ 'CHANGELOG.md': '## Unreleased\n' })
  story.pr(2, 'Add an exporter', work(2, { 'changelog.d/2.feature.md': 'Exports to CSV.\n' }))
  const files = { 'changelog.d/2.feature.md': null, 'CHANGELOG.md': '## Unreleased\n\n- Exports to JSON\n' }
  story.pr(3, 'Change the format', work(3, files))
  const { change } = await drafted(story)
  expect([change('#2').note, change('#3').note]).toEqual(['Add an exporter', 'Exports to JSON'])
})
