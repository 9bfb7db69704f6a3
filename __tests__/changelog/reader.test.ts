import { describe, expect, test } from '@jest/globals'
import { kindOf } from '../../src/changelog/meaning.ts'
import { changelogsIn, versionFilesIn } from '../../src/changelog/paths.ts'
import { readChangelog, readItems, readReleaseBody, readSection } from '../../src/changelog/read.ts'
import { rstToMarkdown } from '../../src/changelog/rst.ts'

function sectionsOf(path, text) {
  const changelog = readChangelog(path, text, 'widget')
  return changelog.sections.map(({ tag, body }) => [
    tag?.version,
    ...readItems(body, changelog).map(({ markdown }) => markdown),
  ])
}

describe('the sections of a changelog', () => {
  test.each([
    ['CHANGELOG.md', (version) => `## [${version}] - 2026-01-05\n`],
    ['CHANGELOG.md', (version) => `# [v${version}](https://example.com/compare/a...b) (2026-01-05)\n`],
    ['CHANGELOG.md', (version) => `${version} / 2026-01-05\n==================\n`],
    ['CHANGELOG.md', (version) => `<h2 id="x">Version ${version}</h2>\n`],
    ['CHANGELOG.md', (version) => `**${version}** (January 5, 2026)\n`],
    ['CHANGELOG.md', (version) => `## 2026-01-05, widget ${version}\n`],
    ['CHANGES.rst', (version) => `Version ${version}\n~~~~~~~~~~~~~\n`],
    ['CHANGES.rst', (version) => `=====================\n What's new in ${version}\n=====================\n`],
    ['History.rdoc', (version) => `=== ${version} / 2026-01-05\n`],
    ['NEWS', (version) => `* Noteworthy changes in release ${version} (2026-01-05) [stable]\n`],
    ['NEWS', (version) => `Changes in ${version}:\n`],
    ['CHANGES.md', (version) => `### Changes between 0.9.0 and ${version} [5 Jan 2026]\n`],
    ['CHANGES.md', (version) => `* ${version} (2026-01-05)`],
    ['CHANGES.txt', (version) => `2026-01-05 v${version}\n`],
    ['ChangeLog', (version) => `widget (${version}) unstable; urgency=low\n`],
  ])('%s, with headings of form %#', (path, heading) => {
    const text = `${heading('1.1.0')}\n  * New thing\n  * Other thing\n\n${heading('1.0.0')}\n  * Old thing\n`
    const expected = [
      ['1.1.0', 'New thing', 'Other thing'],
      ['1.0.0', 'Old thing'],
    ]
    expect(sectionsOf(path, text)).toEqual(expected)
    expect(sectionsOf(path, text.replaceAll('\n', '\r\n'))).toEqual(expected)
  })

  test.each(['    *) New thing\n\n    *) Other thing', '    New thing\n    Other thing'])(
    'may have entries such as %j',
    (entries) => {
      const changelog = readChangelog('CHANGES', `Changes with widget 1.1.0\n\n${entries}\n`, 'widget')
      expect(readSection(changelog.sections[0], changelog).map(({ markdown }) => markdown)).toEqual([
        'New thing',
        'Other thing',
      ])
    },
  )

  test('may have labels that name no category, once one label does', () => {
    const items = readReleaseBody('New grammars:\n\n- Zig\n\nParser engine:\n\n- Faster\n', 'widget')
    expect(items.map(({ headings, category }) => [headings[0].title, category])).toEqual([
      ['New grammars', 'feature'],
      ['Parser engine', null],
    ])
  })

  test('in reStructuredText keep doctests, tables and names as code, and get their substitutions', () => {
    const text =
      '1.1.0\n=====\n\n|name| calls __init__.\n\n>>> f(1)\n2\n\n+---+\n| a |\n+---+\n\n.. |name| replace:: Widget\n'
    expect(sectionsOf('CHANGES.rst', text)).toEqual([
      ['1.1.0', 'Widget calls `__init__`.\n\n```pycon\n>>> f(1)\n2\n```\n\n```\n+---+\n| a |\n+---+\n```'],
    ])
  })

  test("a release's own headings may have its level, and its title may have two numbers", () => {
    const text =
      '## Widget 1.1.0\n\n## Our story\n\n- A\n\n## Highlights\n\n- B\n\n## Widget 1.0\n\n- C\n\n## Licence\n\n- MIT\n'
    expect(sectionsOf('CHANGELOG.md', text)).toEqual([
      ['1.1.0', 'A', 'B'],
      ['1.0', 'C'],
    ])
  })

  test('an entry keeps its wrapped lines, code and sub-items, and gets the links that the file defines', () => {
    const text =
      '## 1.1.0\n\nHello.\n\n- One\nlazy\n\n  ```\n  - no entry\n  ```\n  - sub\n- See [the guide][g], `a[g]` and [#3]\n\n[g]: docs/guide.md\n[#3]: https://example.com/3\n'
    expect(sectionsOf('CHANGELOG.md', text)).toEqual([
      [
        '1.1.0',
        'Hello.',
        'One\nlazy\n\n```\n- no entry\n```\n- sub',
        'See [the guide](docs/guide.md), `a[g]` and [#3](https://example.com/3)',
      ],
    ])
  })
})

describe('the kind of an entry', () => {
  test.each([
    ['🐞 Bugs fixed', 'fix', false],
    ['New', 'feature', false],
    ['New Contributors', null, false],
    ['Improved documentation', 'docs', false],
    ['Deprecations (removal in next major release)', 'deprecation', false],
    ['Backwards-incompatible Changes', null, true],
    ['Non-breaking changes', null, false],
    ['Removed', null, true],
    ['Features and fixes', null, false],
    ['Maintenance and upkeep improvements', 'chore', false],
    ['Improvements', 'feature', false],
    ['Build Changes', 'chore', false],
    ['Changed', null, false],
  ])('under "%s" is %s', (title, category, breaking) => {
    expect(kindOf(title)).toEqual({ category, breaking })
  })

  test('may come from the list item above it', () => {
    expect(
      readReleaseBody('* Enhancements\n    * A\n* Fixes\n* Testing Changes\n    * B\n* CI\n    * C', null),
    ).toMatchObject([
      { markdown: 'A', category: 'feature' },
      { markdown: 'B', category: 'chore' },
      { markdown: 'C', category: 'chore' },
    ])
  })

  test('comes from its tag, or else from the nearest heading that names one', () => {
    const body =
      '## Fixes\n\n### Linux\n\n- A\n- [FEATURE] B\n- **Breaking:** C\n\n**Performance:**\n\n- D\n\nDocs:\n- E\n- parser: F'
    expect(
      readReleaseBody(body, null).map(({ category, breaking }) => `${category}${breaking ? '!' : ''}`),
    ).toEqual(['fix', 'feature', 'fix!', 'performance', 'docs', 'docs'])
  })
})

test('an entry cites by number, link and SHA, but not into another repository', () => {
  const links =
    'https://github.com/old-owner/widget/pull/3 [#4](https://github.com/acme/other/pull/4) acme/other#5'
  expect(readReleaseBody(`- A (#1, GH-2) ${links} \`#6\` 1a2b3c4d`, 'widget')).toMatchObject([
    { numbers: [3, 1, 2], shas: ['1a2b3c4d'] },
  ])
})

test.each([
  ['Use ``a<b`` and `c`, not <d>', 'Use `a<b` and `c`, not &lt;d>'],
  [':pr:`12` by :user:`Ada <ada>`, see :issue:`1, 2`', '#12 by @ada, see #1, #2'],
  [':func:`~widget.io.read` and :class:`the reader <widget.Reader>`', '`read()` and `the reader`'],
  ['`the guide\n<https://example.com>`_ and `a name`_', '[the guide](https://example.com) and a name'],
  ['For example::\n\n    a\n      b\n\nDone', 'For example:\n\n```\na\n  b\n```\n\nDone'],
  ['.. code-block:: python\n   :linenos:\n\n   x = 1', '```python\nx = 1\n```'],
  ['.. note::\n\n   Mind ``x``.\n\n.. a comment\n   of two lines', '**Note:** Mind `x`.'],
])('reStructuredText %j becomes Markdown', (rst, markdown) => {
  expect(rstToMarkdown(rst)).toBe(markdown)
})

test('changelogs are found beside the manifest first, then in the documentation', () => {
  const files = [
    'doc/en/changelog.rst',
    'docs/de/changelog.md',
    'NEWS',
    'CHANGELOG.md',
    'src/history.md',
    'src/changes.ts',
    'cli/HISTORY.md',
  ]
  expect([changelogsIn(files, ''), changelogsIn(files, 'cli')]).toEqual([
    ['CHANGELOG.md', 'NEWS', 'doc/en/changelog.rst'],
    ['cli/HISTORY.md'],
  ])
  const versions = [
    'docs/releases/1.2.md',
    'docs/releases/v1.2.1.md',
    'docs/releases/1.2.10.md',
    'docs/api/1.2.1.md',
  ]
  expect(versionFilesIn(versions, '', '1.2.1')).toEqual(['docs/releases/v1.2.1.md', 'docs/releases/1.2.md'])
})
