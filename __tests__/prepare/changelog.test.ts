import { describe, expect, it } from '@jest/globals'
import fc from 'fast-check'
import { applyChangelogWording } from '../../src/changelog/prepared-wording.ts'
import { addRelease } from '../../src/extras/prepare/changelog/add-release.ts'
import { findChangelog } from '../../src/extras/prepare/changelog/find-changelog.ts'
import { parseMarkdown } from '../../src/markdown/parse.ts'
import { writePage } from '../../src/extras/prepare/page.ts'
import {
  aCommit,
  anIssue,
  aRelease,
  aRepository,
  aClassifiedChange,
  recordingLog,
} from '../support/builders.ts'
import { configWith, filesOf } from './files.ts'

const URL = aRepository().url
const csv = aClassifiedChange({ pr: 1, title: 'Add CSV export' })
const crash = aClassifiedChange({
  pr: 2,
  title: 'Stop a crash',
  category: 'fix',
  closes: [anIssue({ number: 9 })],
})
const quick = aClassifiedChange({ pr: 3, title: 'Start sooner', category: 'performance' })
const tidy = aClassifiedChange({ pr: 4, title: 'Tidy the linter', category: 'chore' })
const dropped = aClassifiedChange({ pr: 5, title: 'Drop `out`', breaking: true, migration: 'Use `output`.' })

const releaseOf = (changes, tag = 'v1.1.0') =>
  aRelease({ tag, changes, tagExists: false, date: '2026-03-02' })

function add(
  text,
  changes = [csv],
  {
    tag = 'v1.1.0',
    prepare = {},
    log = recordingLog(),
    legacy = false,
    tagged = ['1.0.0', '3.0.0'],
    path = 'CHANGELOG.md',
  } = {},
) {
  const context = {
    path,
    config: configWith(prepare),
    log,
    legacy,
    isTagged: (each) => tagged.includes(each),
  }
  const once = addRelease(text, releaseOf(changes, tag), context).text
  expect(
    addRelease(once, { ...releaseOf(changes, tag), date: '2026-03-09' }, { ...context, log: recordingLog() })
      .text,
  ).toBe(once)
  return once
}

/** As a reader sees it, less the credit. */
const seen = (text) =>
  text
    .replace(/<!-- draftwright:.*\n\n?/g, '')
    .replace(/\[(#\d+)\]\(\S+?\)/g, '$1')
    .replace(/ by \[@ada\]\(\S+\)/g, '')

const KEPT = `# Changelog

## [Unreleased]

## [1.0.0] - 2026-01-05

### Added

- Everything

## [0.9.0] - 2025-12-01

### Fixed

- Something

[unreleased]: ${URL}/compare/v1.0.0...HEAD
[1.0.0]: ${URL}/compare/v0.9.0...v1.0.0
`

const withUnreleased = (text) => KEPT.replace('## [Unreleased]\n', `## [Unreleased]\n\n${text}\n`)
const newSection = (text) => /## \[1\.1\.0\].*\n\n([^]*?)\n+## \[1\.0\.0\]/.exec(seen(text))?.[1]

describe("the file's own style", () => {
  it('follows Keep a Changelog, with its words and link definitions', () => {
    expect(seen(add(KEPT, [csv, crash, quick, tidy]))).toBe(
      KEPT.replace(
        '## [1.0.0]',
        '## [1.1.0] - 2026-03-02\n\n### Added\n\n- Add CSV export (#1)\n\n### Fixed\n\n- Stop a crash (#2, fixes #9)\n\n### Changed\n\n- Start sooner (#3)\n\n## [1.0.0]',
      ).replace('v1.0.0...HEAD\n', `v1.1.0...HEAD\n[1.1.0]: ${URL}/compare/v1.0.0...v1.1.0\n`),
    )
  })

  it.each([
    ['# v1.0.0', '# v1.1.0'],
    ['### Version 1.0.0 (January 5, 2026)', '### Version 1.1.0 (March 2, 2026)'],
    ['## 1.0.0 (5th Jan 2026)', '## 1.1.0 (2nd Mar 2026)'],
    ['## 1.0.0 – 25.01.2026', '## 1.1.0 – 02.03.2026'],
    ['## 1.0.0 (1/25/2026)', '## 1.1.0 (3/2/2026)'],
    ['## 2026/01/05, Version 1.0.0', '## 2026/03/02, Version 1.1.0'],
    ['## 1.0.0 "Walrus" - 2026-01-05 [YANKED]', '## 1.1.0 - 2026-03-02'],
    ['## widget 1.0.0: The first', '## widget 1.1.0'],
    ['## widget@1.0.0', '## widget@1.1.0'],
    ['1.0.0 / 2026-01-05\n==================', '1.1.0 / 2026-03-02\n=================='],
    ['## Version 1.0.0\n\n_2026-01-05_', '## Version 1.1.0\n\n_2026-03-02_'],
    [
      `## [1.0.0](${URL}/compare/v0.9.0...v1.0.0) (2026-01-05)`,
      `## [1.1.0](${URL}/compare/v1.0.0...v1.1.0) (2026-03-02)`,
    ],
    [`## [v1.0.0](${URL}/releases/tag/v1.0.0)`, `## [v1.1.0](${URL}/releases/tag/v1.1.0)`],
  ])('writes a heading like %j', (old, heading) => {
    expect(seen(add(`${old}\n\n* Old\n`))).toBe(`${heading}\n\n* Add CSV export (#1)\n\n${old}\n\n* Old\n`)
  })

  it('tells day from month by older dates, and warns where none does', () => {
    expect(add('## 1.0.0 (05/01/2026)\n\n## 0.9.0 (25/12/2025)\n')).toContain('## 1.1.0 (02/03/2026)')
    const log = recordingLog()
    expect(add('## 1.0.0 (05/01/2026)\n', [csv], { log })).toContain('## 1.1.0 (2026-03-02)')
    expect(log.warnings).toEqual([expect.stringContaining('05/01/2026')])
  })

  it('sets a patch release smaller where the file does', () => {
    const text = '## 1.0.0\n\n### Features\n\n* A\n\n### 0.9.1\n\n### Bug Fixes\n\n* B\n\n## 0.9.0\n'
    expect(seen(add(text, [crash], { tag: 'v1.0.1' }))).toMatch(
      /^### 1.0.1\n\n### Bug Fixes\n\n\* Stop a crash/,
    )
  })

  it.each([
    ['#### 🐞 Bug Fixes', '#### ✨ Features'],
    ['**Bugfixes**', '**Features**'],
    ['Bug fixes:', 'Features:'],
  ])('takes over the subheading %s, and writes others like it', (fixes, features) => {
    expect(seen(add(`## 1.0.0\n\n${fixes}\n\n- Old\n`, [csv, crash]))).toContain(
      `${features}\n\n- Add CSV export (#1)\n\n${fixes}\n\n- Stop a crash`,
    )
  })

  it('marks a breaking change in a plain list, and keeps its upgrade note', () => {
    expect(seen(add('## 1.0.0\n\n+ Old\n', [csv, dropped]))).toContain(
      '+ **Breaking:** Drop `out` (#5)\n\n  Use `output`.\n\n+ Add CSV',
    )
  })

  it('lists chores only where the file does, or where there is nothing else', () => {
    expect(add(KEPT, [csv, tidy])).not.toContain('Tidy')
    expect(add(KEPT, [tidy])).toContain('Tidy')
    expect(seen(add('## 1.0.0\n\n### Internal\n\n- Old\n', [csv, tidy]))).toContain('### Internal\n\n- Tidy')
  })

  it.each(['\r\n', '\r'])('keeps the line ends %j', (eol) => {
    const text = withUnreleased('- Theirs')
    expect(add(text.replaceAll('\n', eol))).toBe(add(text).replaceAll('\n', eol))
  })

  it('adds only ASCII to a file in an old code page', () => {
    expect(add('## 1.0.0\n\n- Café\n', [{ ...csv, note: 'Łódź' }], { legacy: true })).toMatch(
      /- &#321;&#243;d&#378; [^]*- Café/,
    )
  })
})

describe('where the release goes', () => {
  it.each([
    ['# Changelog', '# Changelog\n\n## 1.1.0 - 2026-03-02\n\n### Features\n\n- Add CSV export (#1)\n\n'],
    [
      '## 0.9.0\n\n- A\n\n## 1.0.0\n\n- B\n',
      '## 0.9.0\n\n- A\n\n## 1.0.0\n\n- B\n\n## 1.1.0\n\n- Add CSV export (#1)\n\n',
    ],
    [
      '## 3.0.0\n\n- A\n\n## 1.0.0\n\n## 0.9.0\n',
      '## 3.0.0\n\n- A\n\n## 1.1.0\n\n- Add CSV export (#1)\n\n## 1.0.0\n\n## 0.9.0\n',
    ],
  ])('follows the order of %j', (text, expected) => expect(seen(add(text))).toBe(expected))

  it.each(['## Spring release', '## 2026-05-27', '## Build 412', '# Release (May 2026)'])(
    'goes above the heading %j, which names no version that has a tag',
    (heading) =>
      expect(seen(add(`# Log\n\n## About\n\nWords.\n\n${heading}\n\n- A\n\n## 0.9.0\n\n- B\n`))).toMatch(
        /Words\.\n\n#+ .*1\.1\.0.*\n\n- Add CSV export \(#1\)\n\n#/,
      ),
  )

  it('goes below the title of a file whose headings name no version', () => {
    expect(seen(add('# Log\n\n## Spring\n'))).toMatch(/^# Log\n\n## 1.1.0[^]*\n\n## Spring\n$/)
  })

  it('takes nothing in front matter, code or a comment for a heading', () => {
    const top = '---\ntitle: 1.0.0\n---\n\n```md\n## Unreleased\n## 1.1.0\n```\n\n<!--\n## 1.1.0\n-->\n\n'
    expect(add(`${top}<a name="1.0.0"></a>\n## 1.0.0\n`).split('\n## 1.1.0\n\n<!-- draftwright')[0]).toBe(
      top.slice(0, -1),
    )
  })

  it('goes before the heading that the config names, which must exist', () => {
    const prepare = { 'insert-before': '## Older releases' }
    expect(seen(add('# Log\n\n## Unreleased\n\n- Plan\n\n## Older releases\n', [csv], { prepare }))).toMatch(
      /- Plan\n\n## 1.1.0[^]*\(#1\)\n\n## Older releases\n$/,
    )
    expect(() => add(KEPT, [csv], { prepare })).toThrow('CHANGELOG.md has no heading "## Older releases"')
  })
})

describe('Unreleased', () => {
  it('moves into the release, whose other changes join its subheadings', () => {
    const text = add(
      withUnreleased('Big news.\n\n### Fixed\n\n- A typo\n\n### Added\n\n- Spreadsheets (#1)'),
      [csv, crash],
    )
    expect(text).toContain('## [Unreleased]\n\n## [1.1.0]')
    expect(newSection(text)).toBe(
      'Big news.\n\n### Fixed\n\n- A typo\n- Stop a crash (#2, fixes #9)\n\n### Added\n\n- Spreadsheets (#1)',
    )
  })

  it.each([
    '- No more falls #2',
    `- No more falls, in [this](${URL}/pull/2)`,
    '- No more falls (#9)',
    `- No more falls (${crash.sha.slice(0, 10)})`,
    'Thanks to #2 it stays up.',
  ])('does not double the change that %j cites', (line) => {
    expect(newSection(add(withUnreleased(line), [crash]))).toBe(line)
  })

  it("does not take another repository's number for one of ours", () => {
    expect(add(withUnreleased('- See https://github.com/else/where/pull/1'))).toContain('Add CSV export')
  })

  it('does not take a subheading for another section because of what it cites', () => {
    const text = add(withUnreleased('### Removed\n\n- The old export (#1)'), [
      csv,
      { ...quick, category: 'feature' },
    ])
    expect(newSection(text)).toBe('### Removed\n\n- The old export (#1)\n\n### Added\n\n- Start sooner (#3)')
  })

  it('stays, with its link, where the file has a later release', () => {
    const log = recordingLog()
    const text = add(withUnreleased('- Theirs'), [csv], { tag: 'v0.9.1', log })
    expect(text).toMatch(/- Theirs\n\n## \[1.0.0][^]*## \[0.9.1][^]*## \[0.9.0][^]*v1.0.0...HEAD/)
    expect(log.warnings).toEqual([expect.stringContaining('has a later release than 0.9.1')])
  })

  it('keeps its stand-ins and empty subheadings for next time', () => {
    expect(add(withUnreleased('* None yet.'))).toContain('## [Unreleased]\n\n* None yet.\n\n## [1.1.0]')
    expect(add(withUnreleased('### Added\n\n- Theirs\n\n### Fixed'))).toContain(
      '## [Unreleased]\n\n### Fixed\n\n## [1.1.0]',
    )
  })

  it.each(['- The default is now\n  `None`.', '- None\n  of the files is read twice.', '- Modes:\n  - none'])(
    'moves %j whole',
    (entry) =>
      expect(newSection(add(withUnreleased(`${entry}\n- Spreadsheets (#1)`)))).toBe(
        `${entry}\n- Spreadsheets (#1)`,
      ),
  )

  it('is a template, and stays, where it stands below the oldest release', () => {
    const text = '## 1.0.0\n\n- Old\n\n## Unreleased\n\n- Your feature goes here\n'
    expect(add(text).endsWith(text)).toBe(true)
  })

  it.each(['  * ', '-   ', ' + '])('has new entries start with %j, as their neighbours do', (marker) => {
    const text = seen(add(`## Unreleased\n\n${marker}Theirs\n\n## 1.0.0\n`, [csv, crash]))
    expect(text).toContain(`${marker}Theirs\n${marker}Add CSV export (#1)\n${marker}Stop a crash`)
  })

  it('keeps every line of a changelog, in order and in the same list', () => {
    const entry = fc.record({
      cites: fc.constantFrom('', '  ', ' (#1)', ' (#2)', ' since #3'),
      more: fc.constantFrom([], ['None.'], ['- none'], ['', 'More words.'], ['', '```', '## 9.0.0', '```']),
    })
    const group = fc.record({
      heading: fc.constantFrom('### Added', '### Fixed', '**Removed**', 'Some words.'),
      entries: fc.array(entry, { minLength: 1, maxLength: 3 }),
    })
    const changelog = fc.record({
      top: fc.constantFrom('## Unreleased', '## 1.1.0', '## 1.1.0 (Next)', '## Spring', '## 1.0.0'),
      marker: fc.constantFrom('- ', '  * ', '-   '),
      groups: fc.uniqueArray(group, { minLength: 1, maxLength: 3, selector: ({ heading }) => heading }),
    })
    /** Each list of the file as the items that a person wrote, with all that is in them. */
    const listsOf = (text) =>
      parseMarkdown(text)
        .children.filter(({ type }) => type === 'list')
        .map((list) =>
          list.children.map(({ position }) => text.slice(position.start.offset, position.end.offset).trim()),
        )
        .map((items) => items.filter((item) => item.includes('Typed')))
        .filter((items) => items.length > 0)
    fc.assert(
      fc.property(changelog, ({ top, marker, groups }) => {
        const body = groups.flatMap(({ heading, entries }, at) => [
          heading,
          '',
          ...entries.flatMap(({ cites, more }, index) => [
            `${marker}Typed ${at}.${index}${cites}`,
            ...more.map((line) => line && ' '.repeat(marker.length) + line),
          ]),
          '',
        ])
        const lines = [...body, '## 0.9.0', '', `${marker}Typed long ago`]
        const before = `# Log\n\n${top}\n\n${lines.join('\n')}\n`
        const after = add(before, [csv, crash, quick, dropped])
        const missing = after
          .split('\n')
          .reduce((rest, line) => (line === rest[0] ? rest.slice(1) : rest), lines.filter(Boolean))
        expect(missing).toEqual([])
        expect(listsOf(after)).toEqual(listsOf(before))
      }),
      { seed: 21, numRuns: 25 },
    )
  })

  it('replaces a heading that names the coming version', () => {
    expect(seen(add('### 1.0.1 (Next)\n\n* Theirs\n\n### 1.0.0 (2026/01/05)\n'))).toBe(
      '### 1.1.0 (2026/03/02)\n\n* Theirs\n* Add CSV export (#1)\n\n### 1.0.0 (2026/01/05)\n',
    )
  })

  it('is taken over again by a rerun, in place of our own entry', () => {
    const text = add(KEPT, [csv, crash]).replace(
      '## [Unreleased]\n',
      '## [Unreleased]\n\n### Added\n\n- Spreadsheets #1\n',
    )
    expect(newSection(add(text, [csv, crash]))).toBe(
      '### Added\n\n- Spreadsheets #1\n\n### Fixed\n\n- Stop a crash (#2, fixes #9)',
    )
  })
})

describe('a section that is written already', () => {
  it.each([
    ['## 1.1.0', '## 1.0.0 (2026-01-05)', '## 1.1.0 (2026-03-02)'],
    ['## 1.1.0 "Walrus"', '## 1.0.0 - 2026-01-05', '## 1.1.0 "Walrus" - 2026-03-02'],
    ['## 1.1.0 - 2026-xx-xx', '## 1.0.0 - 2026-01-05', '## 1.1.0 - 2026-03-02'],
    ['## 1.1.0 (pending)', '## 1.0.0 (2026-01-05)', '## 1.1.0 (2026-03-02)'],
    ['## 1.0.1-wip', '## 1.0.0', '## 1.1.0'],
    ['## 1.1.0-dev', '## 1.0.0', '## 1.1.0'],
    ['## 1.1.0 (unreleased)', '## 1.0.0', '## 1.1.0'],
    ['## 1.1.0\n\n_Unreleased_', '## 1.0.0\n\n_5 January 2026_', '## 1.1.0\n\n_2 March 2026_'],
    ['## 1.0.1\n\nUnreleased', '## 1.0.0', '## 1.1.0\n\nReleased 2026-03-02'],
    ['## 1.1.0 - 2026-02-27', '## 1.0.0 - 2026-01-05', '## 1.1.0 - 2026-02-27'],
  ])('under %j gets its date, and no second entry', (heading, old, dated) => {
    const rest = `\n\n- Spreadsheets {pr}\`1\`\n\n${old}\n`
    expect(seen(add(heading + rest))).toBe(dated + rest)
  })
})

describe('other formats', () => {
  const odd = {
    ...csv,
    noteSource: 'author',
    note: 'Read `{a}` in {b}, <T> and *args from <https://example.com>',
  }
  const RST =
    '=======\nChanges\n=======\n\nUnreleased\n----------\n\nFixed\n~~~~~\n\n- No falls :pr:`2`\n\n.. _old:\n\n1.0.0\n-----\n\nAdded\n~~~~~\n\n- Old\n'

  it('writes reStructuredText, and follows a version that has moved', () => {
    const path = 'CHANGES.rst'
    const text = add(add(RST, [crash], { path, tag: 'v1.0.1' }), [crash, dropped], { path })
    expect(text.replace(/ \(`#5.*/, '')).toBe(
      RST.replace('Fixed', '1.1.0\n-----\n\nFixed').replace(
        '.. _old',
        'Breaking changes\n~~~~~~~~~~~~~~~~\n\n- Drop ``out``\n\n  Use ``output``.\n\n.. draftwright:prepared\n\n.. _old',
      ),
    )
    expect(add(RST, [odd], { path })).toContain(
      '- Read ``{a}`` in {b}, <T> and \\*args from `https://example.com <https://example.com>`__ (`#1 <',
    )
  })

  it('writes MDX with no HTML comment and nothing that it takes for code, and keeps edits there', () => {
    const path = 'CHANGELOG.mdx'
    const text = add(KEPT, [odd], { path })
    expect(text).toContain(
      '- Read `{a}` in \\{b\\}, &lt;T> and \\*args from [https://example.com](https://example.com)',
    )
    expect(text).not.toContain('<!--')
    expect(add(text.replace('Read', 'Parse'), [odd], { path })).toBe(text.replace('Read', 'Parse'))
  })
})

describe('which file is the changelog', () => {
  const OLD = '## 1.0.0\n\n- Old\n'
  it.each([
    [{ 'docs/releases.md': '# How to release' }, 'CHANGELOG.md'],
    [{ 'RELEASE.md': '# How to release\n\n## 9.9.9\n\n- An example' }, 'CHANGELOG.md'],
    [{ 'docs/changelog.md': OLD }, 'docs/changelog.md'],
    [{ 'CHANGELOG.md': 'See the docs.', 'docs/news.rst': '1.0.0\n-----\n' }, 'docs/news.rst'],
    [{ 'CHANGELOG.md': '## 0.1.0\n', 'member/CHANGELOG.md': OLD }, 'member/CHANGELOG.md'],
    [{ 'vendor/a/CHANGELOG.md': OLD }, 'CHANGELOG.md'],
    [{ NEWS: 'Version 1.0.0\n\n* Old\n' }, null],
    [{ 'src/site/CHANGES.md': OLD }, null],
    [{ 'docs/releases/1.0.0.md': '- Old' }, null],
  ])('among %j is %s', (texts, path) => {
    const log = recordingLog()
    const search = {
      release: releaseOf([]),
      place: { folder: '', others: [] },
      members: ['member'],
      released: ['1.0.0'],
    }
    expect(findChangelog(filesOf(texts), search, { config: configWith(), log })).toBe(path)
    expect(log.warnings).toEqual(path ? [] : [expect.stringContaining(Object.keys(texts)[0])])
  })
})

describe('a rerun', () => {
  it('keeps edits and deletions, and adds what is new', () => {
    const edited = add(KEPT, [csv, crash])
      .replace('Add CSV export', 'Spreadsheets')
      .replace(/- Stop a crash.*/, '## Known issues\n\nNone.')
    const section = newSection(add(edited, [csv, crash, quick]))
    expect(section).toMatch(
      /^### Added\n\n- Spreadsheets \(#1\)\n[^]*## Known issues\n\nNone\.[^]*- Start sooner/,
    )
    expect(section).not.toContain('crash')
  })

  it('follows a version that has moved, with its edits and links', () => {
    const text = add(add(KEPT, [crash], { tag: 'v1.0.1' }).replace('Stop a crash', 'Stay up'), [crash, csv])
    expect(text).not.toContain('1.0.1')
    expect(seen(text)).toBe(seen(add(KEPT, [crash, csv])).replace('Stop a crash', 'Stay up'))
  })

  it('leaves a section of ours alone once it is tagged', () => {
    const released = add(KEPT, [crash], { tag: 'v1.0.1' })
    const section = released.slice(released.indexOf('## [1.0.1]'), released.indexOf('## [1.0.0]'))
    expect(add(released, [csv], { tagged: ['1.0.1'] })).toContain(section)
  })

  it('loses no typed line and doubles no change, whatever comes in between', () => {
    const changes = [csv, crash, quick, dropped]
    const step = fc.record({
      place: fc.constantFrom('## [Unreleased]\n', '<!-- draftwright:end'),
      form: fc.constantFrom('- ', '', '### Fixed\n\n- '),
      cites: fc.boolean(),
    })
    fc.assert(
      fc.property(fc.array(step, { minLength: 4, maxLength: 4 }), (steps) => {
        let text = add(KEPT, [tidy], { tag: 'v1.0.1' })
        steps.forEach(({ place, form, cites }, at) => {
          const typed = `${form}Typed${at}${cites && form ? ` (${changes[at].id})` : ''}\n`
          text = text.replace(place, place.startsWith('#') ? `${place}\n${typed}` : `${typed}\n${place}`)
          text = add(text, changes.slice(0, at + 1), { tag: `v1.${at + 1}.0` })
        })
        changes.forEach(({ id }, at) => {
          expect(seen(text).split(`Typed${at}`)).toHaveLength(2)
          expect(seen(text).split(`(${id}`)).toHaveLength(2)
        })
      }),
      { seed: 8, numRuns: 8 },
    )
  })
})

describe('wording for the draft', () => {
  const worded = (text, changes, tag = 'v1.1.0') =>
    applyChangelogWording(releaseOf(changes, tag), text).changes

  it('takes only what people changed', () => {
    const text = add(KEPT, [csv, crash]).replace('Add CSV export', '**export:** Save as *CSV*, as in #77')
    const retitled = { ...crash, note: 'A newer title' }
    expect(worded(text.replaceAll('\n', '\r\n'), [csv, retitled])).toEqual([
      { ...csv, scope: 'export', note: 'Save as *CSV*, as in #77', noteSource: 'changelog' },
      retitled,
    ])
    expect(worded(KEPT.replace('Everything', 'Theirs (#1)'), [csv])).toEqual([csv])
  })

  it.each([
    '- Let users sign in (#1)',
    '- Let users\n  sign in #1',
    `* [#1](${URL}/pull/1): Let users sign in - [@ada](https://github.com/ada).`,
    `- Let users sign in - by @ada in [#1](${URL}/pull/1)`,
  ])('takes %j from Unreleased, less what the draft adds itself', (line) => {
    expect(worded(add(withUnreleased(line)), [csv])[0].note).toBe('Let users sign in')
  })

  it('drops the credit that git alone gave, though GitHub knows the author by a login', () => {
    const commits = [aCommit({ author: { name: 'ada king', email: 'ada@example.com', login: 'ada' } })]
    const text = add(withUnreleased('- Let users sign in (#1) by ada king'))
    expect(worded(text, [{ ...csv, commits }])[0].note).toBe('Let users sign in')
  })

  it('takes a polished upgrade note', () => {
    const text = add(KEPT, [dropped]).replace('Use `output`.', 'Rename it:\n\n  ```yaml\n  output: x\n  ```')
    expect(worded(text, [dropped])[0]).toMatchObject({
      note: 'Drop `out`',
      migration: 'Rename it:\n\n```yaml\noutput: x\n```',
    })
  })

  it('joins the changes whose entries people made one, unless one has been reverted', () => {
    const text = add(withUnreleased('- Quick spreadsheets (#1, #3)'), [csv, quick])
    expect(worded(text, [csv, quick])).toMatchObject([{ note: 'Quick spreadsheets' }, { joins: '#1' }])
    expect(worded(text, [csv, { ...quick, leftOut: 'reverted by #8' }])[0]).toEqual(csv)
  })

  it("carries a release candidate's wording into the release", () => {
    const text = add(KEPT, [csv], { tag: 'v1.1.0-rc.1' }).replace('Add CSV export', 'Spreadsheets')
    expect(worded(add(text, [csv], { tagged: ['1.1.0-rc.1'] }), [csv])[0].note).toBe('Spreadsheets')
  })
})

describe('a page for each release', () => {
  function page(texts, release, former = [], template = 'docs/{{tag}}.md') {
    const files = filesOf(texts)
    writePage(files, release, {
      template,
      former,
      config: configWith(),
      log: recordingLog(),
    })
    return files.changed()
  }

  it('holds the whole notes, and stays as it is on a rerun', () => {
    const written = page({}, releaseOf([csv, tidy]))
    expect(written['docs/v1.1.0.md']).toMatch(
      /^# v1.1.0\n[^]*Add CSV export[^]*Tidy[^]*Full changelog[^]*-->\n$/,
    )
    expect(page(written, releaseOf([csv, tidy]))).toEqual({})
  })

  it.each([
    ['mdx', /^# v1.1.0\n\n\{\/\* draftwright:begin[^]*<details>\n<summary>/],
    ['rst', /^v1.1.0\n======\n[^]*- Add CSV export \(`#1 </],
  ])('is written as %s', (extension, start) => {
    const written = page({}, releaseOf([csv, tidy]), [], `{{tag}}.${extension}`)
    expect(written[`v1.1.0.${extension}`]).toMatch(start)
    expect(written[`v1.1.0.${extension}`]).not.toContain('<!--')
    expect(page(written, releaseOf([csv, tidy]), [], `{{tag}}.${extension}`)).toEqual({})
  })

  it('moves with the version, edits and all', () => {
    const text = page({}, releaseOf([crash], 'v1.0.1'))['docs/v1.0.1.md'].replace('Stop a crash', 'Stay up')
    expect(page({ 'docs/v1.0.1.md': text }, releaseOf([crash, csv]), ['1.0.1'])).toEqual({
      'docs/v1.0.1.md': null,
      'docs/v1.1.0.md': expect.stringMatching(/^# v1.1.0\n[^]*Add CSV export[^]*Stay up/),
    })
  })
})
