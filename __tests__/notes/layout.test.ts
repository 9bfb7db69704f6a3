import { describe, expect, it } from '@jest/globals'
import { configSchema } from '../../src/config/schema/root.ts'
import { layoutNeedsFiles, leaveOutHidden } from '../../src/notes/placement.ts'
import { releaseName } from '../../src/render/template.ts'
import { anIssue, aPerson, aRelease, aRepository, aSha } from '../support/builders.ts'
import { changesFrom, configOf, documentOf, entryOf, outline, print, touching, type Facts } from './print.ts'

const [ada, grace, linus, edsger] = ['ada', 'grace', 'linus', 'edsger'].map((login) => aPerson(login))
const bot = aPerson('dependabot', { bot: true })
const ticket = { id: 'SHOP-41', url: 'https://tracker.example.com/SHOP-41' }
const order = (facts: Facts[]) => outline(facts)[0].slice(1).join(' ')

describe('the default notes', () => {
  it('have an opening, sections, folds, contributors and a link', () => {
    const bump: Facts = { category: 'dependencies', authors: [bot] }
    const changes: Facts[] = [
      { ...bump, pr: 37, note: 'Bump yaml from 2.1.0 to 2.3.1' },
      { pr: 38, note: 'Reports can now be saved as CSV', noteSource: 'author' },
      { pr: 40, note: 'Support wildcards', scope: 'search', authors: [grace] },
      {
        pr: 41,
        note: 'Tidy the options',
        scope: 'config',
        category: 'chore',
        breaking: true,
        migration: 'Rename `out` to `output` in your config.',
      },
      { ...bump, pr: 42, joins: '#37' },
      {
        pr: 43,
        note: 'Use the local time zone',
        category: 'fix',
        authors: [grace],
        closes: [anIssue({ author: edsger })],
      },
      { pr: 44, joins: '#38', authors: [linus] },
      { pr: 45, leftOut: 'label skip-changelog', authors: [aPerson('alan')] },
    ]
    const release = { tag: 'v2.0.0', newcomers: [{ person: grace, change: '#40' }] }
    expect(print(changes, { release }))
      .toBe(`This release has 1 breaking change, 2 features and 1 fix, from 3 contributors.

## 💥 Breaking changes

- **config:** Tidy the options (#41) by @ada

  Rename \`out\` to \`output\` in your config.

## ✨ Features

- Reports can now be saved as CSV (#38, #44) by @ada and @linus
- **search:** Support wildcards (#40) by @grace

## 🐛 Bug fixes

- Use the local time zone (#43, fixes #12) by @grace

## Other changes

<details><summary>📦 Dependencies (1)</summary>

- Bump yaml from 2.1.0 to 2.3.1 (#37, #42)

</details>

## 🙌 Contributors

- @grace made their first contribution in #40
- @edsger reported #12

**Full changelog**: https://github.com/acme/widget/compare/v1.0.0...v2.0.0`)
  })

  it.each<[Facts[], string]>([
    [[], 'This release has nothing new: no changes since v1.0.0.'],
    [[{ leftOut: 'reverted by #2' }], 'This release has nothing new: no changes to list since v1.0.0.'],
    [[{ category: 'chore' }], 'This release has nothing new, only maintenance: 1 chore.'],
    [[{ category: 'security', authors: [bot] }], 'This release has 1 security fix.'],
  ])('open with what the release holds (%#)', (changes, opening) => {
    expect(print(changes).split('\n')[0]).toBe(opening)
  })

  it('put first tickets, then reactions, then closed issues, then the oldest', () => {
    expect(order([{}, {}, { closes: [anIssue()] }, { reactions: 2 }, { tickets: [ticket] }])).toBe(
      '#5 #4 #3 #1 #2',
    )
  })

  it('keep a scope together', () => {
    expect(
      order([{ scope: 'api' }, {}, { scope: 'cli' }, { scope: 'API' }, { scope: 'cli', reactions: 1 }]),
    ).toBe('#5 #3 #1 #4 #2')
  })

  it('keep the code blocks of migration text', () => {
    expect(entryOf({ breaking: true, migration: 'Write:\n\n```yaml\nout:\n\n  dir: a\n```' })).toBe(
      '- Add CSV export (#1) by @ada\n\n  Write:\n\n  ```yaml\n  out:\n\n    dir: a\n  ```',
    )
  })

  it('rank entries for a body that must be shortened', () => {
    const document = documentOf([
      { breaking: true },
      { category: 'security' },
      {},
      { category: 'chore', reactions: 5000 },
    ])
    const [breaking, security, feature, chore] = document.flatMap((part) => part.entries ?? [])
    expect([breaking.importance, security.importance]).toEqual([Infinity, Infinity])
    expect(feature.importance).toBeGreaterThan(chore.importance)
  })

  it('place passages around the list, which a narrative folds but for the breaking changes', () => {
    const passage = (key, position) => ({
      key,
      position,
      content: [{ type: 'paragraph', children: [{ type: 'text', value: 'Hi' }] }],
    })
    const additions = {
      prose: [passage('translation:de', 'end'), passage('story', 'opening')],
      foldList: true,
    }
    const document = documentOf([{ breaking: true }, {}], { additions })
    expect(document.map(({ key, closing = '' }) => key + closing).join(' ')).toBe(
      'opening story breaking other-changes feature</details> compare translation:de',
    )
    expect(document.at(-1).markdown).toBe('<!-- translation:de -->\n\nHi\n\n<!-- /translation:de -->')
  })
})

describe('a change that joins another', () => {
  it('adds its number, issues and authors, through a chain too', () => {
    const changes = [{}, { joins: '#1', closes: [anIssue()] }, { joins: '#2', authors: [grace] }]
    expect(print(changes)).toContain('- Add CSV export (#1, #2, #3, closes #12) by @ada and @grace')
  })

  it.each<[string, Facts[], string[]]>([
    ['that is left out', [{ leftOut: 'label skip' }, { joins: '#1' }], ['#2']],
    ['that would bury its being breaking', [{}, { joins: '#1', breaking: true }], ['#2', '#1']],
    ['that joins it in turn', [{ joins: '#2' }, { joins: '#1' }], ['#2']],
  ])('%s is not lost', (_, changes, keys) => {
    expect(outline(changes).flatMap((section) => section.slice(1))).toEqual(keys)
    expect(leaveOutHidden(changesFrom(changes), configOf({}))[1].joins).toBeNull()
  })
})

describe('links', () => {
  const fix: Facts = { category: 'fix', closes: [anIssue()] }
  const on = (forge, url) => ({
    links: 'full' as const,
    release: { repository: aRepository({ forge, url }) },
  })

  it.each([
    ['github', '[#1](H/acme/widget/pull/1), fixes [#12](H/acme/widget/issues/12)) by [@ada](H/ada)'],
    [
      'gitlab',
      '[!1](H/acme/widget/-/merge_requests/1), fixes [#12](H/acme/widget/-/issues/12)) by [@ada](H/ada)',
    ],
    ['gitea', '[#1](H/acme/widget/pulls/1), fixes [#12](H/acme/widget/issues/12)) by [@ada](H/ada)'],
  ])('are spelt out for %s', (forge, links) => {
    const entry = entryOf(fix, on(forge, 'https://example.com/git/acme/widget'))
    expect(entry.replaceAll('https://example.com/git', 'H')).toBe(`- Add CSV export (${links}`)
  })

  it('are absent with no remote', () => {
    const notes = print([fix], { links: 'full', release: { repository: null } })
    expect(notes).toMatch(/- Add CSV export \(#1, fixes #12\) by @ada$/)
  })

  it('show a short SHA for a direct commit, and both numbers for a backport', () => {
    const sha = aSha('direct')
    expect(entryOf({ pr: null, sha })).toContain(`(${sha.slice(0, 7)})`)
    expect(entryOf({ pr: null, sha }, { links: 'full' })).toContain(`/commit/${sha})`)
    expect(entryOf({ backport: '#9' })).toContain('(#1, #9)')
  })

  it('start with the tickets', () => {
    expect(entryOf({ tickets: [ticket] })).toContain('([SHOP-41](https://tracker.example.com/SHOP-41), #1)')
  })

  it('lead to all commits for a first release', () => {
    expect(print([{}], { release: { previousTag: null } })).toMatch(/acme\/widget\/commits\/v1.1.0$/)
  })
})

describe('credit', () => {
  it('names each person once, and no bot, deleted account or e-mail address', () => {
    const nameless = (name) => aPerson(null, { name })
    const authors = [
      bot,
      ada,
      aPerson('ADA'),
      nameless('Ada'),
      aPerson('ghost'),
      nameless('eve@example.com'),
      nameless('Alan T'),
    ]
    expect(entryOf({ authors })).toBe('- Add CSV export (#1) by @ada and Alan T')
  })

  const changes: Facts[] = [
    {
      closes: [anIssue({ number: 7, author: edsger }), anIssue({ author: ada })],
      reviewers: [linus, bot, ada],
    },
    { closes: [anIssue({ number: 8, author: edsger }), anIssue({ author: bot })], reviewers: [linus] },
    { leftOut: 'label skip', authors: [grace] },
  ]
  const newcomers = [ada, grace].map((person) => ({ person, change: '#1' }))
  const thanks = (credit) =>
    print(changes, { config: configOf({ credit }), release: { newcomers } }).match(/^- @.*/gm)

  it("thanks only for work that is shown, and for no one's own report or review", () => {
    expect(thanks({ reviewers: true })).toEqual([
      '- @ada made their first contribution in #1',
      '- @edsger reported #7 and #8',
      '- @linus reviewed #1 and #2',
    ])
  })

  it('can be turned off by role or by person', () => {
    expect(thanks({ newcomers: false })).toEqual(['- @edsger reported #7 and #8'])
    expect(thanks({ reporters: false, exclude: '@Ada' })).toBeNull()
  })
})

describe("the config's sections", () => {
  const laidOut = (sections, changes: Facts[]) => outline(changes, { config: configOf({ sections }) })

  it('take changes by category, label in any case or path; the first wins, and the rest is not lost', () => {
    const sections = [
      { title: 'Editor', paths: 'src/editor' },
      { title: 'Quick', labels: 'Speed', categories: 'performance' },
    ]
    const changes: Facts[] = [
      { labels: ['SPEED'] },
      { labels: ['speed'], ...touching('src/editor/a.js') },
      { category: 'performance' },
      {},
    ]
    expect(laidOut(sections, changes)).toEqual([
      ['## Editor', '#2'],
      ['## Quick', '#1', '#3'],
      ['## ✨ Features', '#4'],
    ])
  })

  it('pass on what they exclude, to a catch-all', () => {
    const sections = [
      { title: 'Ours', labels: '*', exclude: { labels: 'Docs', authors: 'dependabot[bot]' } },
      { title: 'Rest', labels: '*' },
    ]
    expect(laidOut(sections, [{}, { labels: ['docs'] }, { authors: [bot] }])).toEqual([
      ['## Ours', '#1'],
      ['## Rest', '#2', '#3'],
    ])
  })

  it('stand in for a default section of the same title', () => {
    expect(laidOut([{ title: '🚀 Features', labels: 'new' }], [{}, { labels: ['new'] }])).toEqual([
      ['## 🚀 Features', '#1', '#2'],
    ])
  })

  it('stay below the open default sections when they are folds at the end', () => {
    expect(laidOut([{ title: 'R&D', categories: 'docs', folded: true }], [{ category: 'docs' }, {}])).toEqual(
      [
        ['## ✨ Features', '#2'],
        ['<details><summary>R&amp;D (1)</summary>', '#1'],
      ],
    )
  })

  it('leave out what is hidden and what joins it, with the reason', () => {
    const config = configOf({ sections: { title: 'Internal', categories: 'chore', hidden: true } })
    const changes = changesFrom([
      { category: 'chore' },
      { joins: '#1' },
      {},
      { category: 'chore', joins: '#3' },
    ])
    const reason = 'in the hidden section Internal'
    expect(leaveOutHidden(changes, config).map(({ leftOut }) => leftOut)).toEqual([
      reason,
      reason,
      null,
      null,
    ])
  })

  it.each([
    [{ title: 'Editor', paths: 'src' }, '## 💥 Breaking changes'],
    [{ title: 'Shiny', labels: '*' }, '## 💥 Breaking changes'],
    [{ title: 'Non-breaking', categories: 'feature' }, '## 💥 Breaking changes'],
    [{ title: 'Internal', labels: 'semver-major', hidden: true }, '## 💥 Breaking changes'],
    [{ title: 'Changed', categories: 'breaking' }, '## Changed'],
    [{ title: 'Take care', labels: 'semver-major' }, '## Take care'],
    [{ title: 'Breaking 🛠', labels: 'other' }, '## Breaking 🛠'],
    [{ title: 'Quiet', categories: 'breaking', hidden: true }, undefined],
  ])('never bury a breaking change unasked: %j', (section, heading) => {
    const change = { breaking: true, labels: ['semver-major'], ...touching('src/a.js') }
    expect(laidOut([section], [change])[0]?.[0]).toBe(heading)
  })

  it('pass on a breaking change that the section for them excludes', () => {
    const sections = [
      { title: 'Changed', categories: 'breaking', exclude: { labels: 'removal' } },
      { title: 'Removed', labels: 'removal' },
    ]
    expect(laidOut(sections, [{ breaking: true, labels: ['removal'] }])).toEqual([['## Removed', '#1']])
  })

  it('group by the component with most files, each by its longest match', () => {
    const config = configOf({
      components: { 'src/**': 'Core', 'src/ui': 'Interface' },
      templates: { entry: '{{number}}' },
    })
    const changes = [
      touching('src/ui/a'),
      touching('src/a', 'src/b', 'src/ui/a'),
      touching('README'),
      touching('src/ui/b'),
    ]
    expect(print(changes, { config })).toContain(
      'Features\n\n- 3\n\n**Core**\n\n- 2\n\n**Interface**\n\n- 1\n- 4\n',
    )
  })

  it('need the files of changes only for paths and components', () => {
    const configs = [
      { sections: { title: 'A', labels: 'a' } },
      { sections: { title: 'A', paths: 'a' } },
      { components: { a: 'A' } },
    ]
    expect(configs.map(configOf).map(layoutNeedsFiles)).toEqual([false, true, true])
  })
})

describe('templates', () => {
  it('fill in the name, as plain text', () => {
    const release = aRelease({ tag: '@acme/cli@1.2.0' })
    expect(releaseName(release, configOf({}))).toBe('@acme/cli@1.2.0')
    expect(releaseName(release, configOf({ name: 'R&D {{tag}} ({{date}})' }))).toBe(
      'R&D @acme/cli@1.2.0 (2026-01-05)',
    )
  })

  it('fill in the header and footer, leaving code as code', () => {
    const config = configOf({ header: '# {{repository}} {{version}}', footer: '```sh\nnpm i {{tag}}\n```' })
    const notes = print([{}], { config, release: { tag: '@acme/cli@1.1.0' } })
    expect(notes).toMatch(/^# widget 1.1.0\n\nThis release/)
    expect(notes).toMatch(/```sh\nnpm i @acme\/cli@1.1.0\n```$/)
  })

  it('make one list item of an entry, with its migration text', () => {
    const entry =
      '{{#breaking}}**Breaking:** {{/breaking}}{{#scope}}{{.}}: {{/scope}}{{note}}\n[#{{number}}]({{url}})'
    expect(
      entryOf({ breaking: true, migration: 'Rename it.' }, { config: configOf({ templates: { entry } }) }),
    ).toBe('- **Breaking:** Add CSV export\n  [#1](https://github.com/acme/widget/pull/1)\n\n  Rename it.')
  })

  it('and switches can strip the notes to their words', () => {
    const config = configOf({
      show: { opening: false, references: false, contributors: false, 'compare-link': false },
      credit: { authors: false },
      templates: { heading: '### {{title}}' },
    })
    expect(print([{ closes: [anIssue({ author: edsger })] }], { config })).toBe(
      '### ✨ Features\n\n- Add CSV export',
    )
  })

  it.each([
    [{ footer: 'npm i widget@{{verison}}' }, '{{verison}} is not a variable here. Did you mean "version"?'],
    [{ templates: { entry: '{{#scope}}{{athors}}{{/scope}}' } }, 'Did you mean "authors"?'],
    [{ name: '{{note}}' }, '{{note}} is not a variable here.'],
    [{ header: '{{#tag}}' }, 'This is not a mustache template. Unclosed section'],
  ])('are checked when the config loads: %j', (keys, message) => {
    expect(configSchema.safeParse(keys).error.issues.map((issue) => issue.message)).toEqual([
      expect.stringContaining(message),
    ])
  })
})
