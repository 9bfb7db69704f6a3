import { readFileSync } from 'node:fs'
import { describe, expect, test } from '@jest/globals'
import { classifyChange } from '../../src/classify/classify-change.ts'
import { gatherRelease } from '../changes/gather.ts'
import { composeNotes } from '../../src/notes/compose.ts'
import { leaveOutHidden } from '../../src/notes/placement.ts'
import { renderDocument } from '../../src/render/document.ts'
import { aChange, aPerson, aRelease } from '../support/builders.ts'
import { beginStory } from '../support/story.ts'
import { load, loadOwn } from './files-in-memory.ts'

const CHANGES = [
  aChange({ pr: 1, title: 'feat(export): save reports as CSV', labels: ['Enhancement'] }),
  aChange({ pr: 2, title: 'fix: use the local time zone', labels: ['bug'] }),
  aChange({ pr: 3, title: 'feat!: tidy the options', body: 'BREAKING CHANGE: Rename `out` to `output`.' }),
  aChange({ pr: 4, title: 'perf: open large reports sooner' }),
  aChange({ pr: 5, title: 'feat: drop the fax gateway', labels: ['removal'] }),
  aChange({ pr: 6, title: 'chore: tidy the linter config' }),
  aChange({ pr: 7, title: 'Bump yaml from 2.1.0 to 2.2.0', authors: [aPerson('dependabot', { bot: true })] }),
]

function notesUnder(config) {
  const changes = leaveOutHidden(
    CHANGES.map((change) => classifyChange(change, config)),
    config,
  )
  return composeNotes(aRelease({ changes }), config)
}

/** The lines of the notes, without the blank ones. */
const linesUnder = (config) =>
  renderDocument(notesUnder(config), { links: 'short' })
    .flatMap((part) =>
      part.kind === 'section'
        ? [part.opening, ...part.entries.map(({ markdown }) => markdown)]
        : [part.markdown],
    )
    .flatMap((markdown) => markdown.split('\n').filter(Boolean))

describe('the ready-made configs', () => {
  test('end-users gives no numbers, names or chores', async () => {
    expect(linesUnder(await loadOwn(readFileSync('docs/configs/end-users.yml')))).toEqual([
      '## Before you upgrade',
      '- Tidy the options',
      '  Rename `out` to `output`.',
      '## New',
      '- Save reports as CSV',
      '- Drop the fax gateway',
      '## Improved',
      '- Open large reports sooner',
      '## Fixed',
      '- Use the local time zone',
    ])
  })

  test('keep-a-changelog gives its headings, in its order', async () => {
    expect(linesUnder(await loadOwn(readFileSync('docs/configs/keep-a-changelog.yml')))).toEqual([
      '### Added',
      '- Save reports as CSV (#1)',
      '### Changed',
      '- **Breaking:** Tidy the options (#3)',
      '  Rename `out` to `output`.',
      '- Open large reports sooner (#4)',
      '### Removed',
      '- Drop the fax gateway (#5)',
      '### Fixed',
      '- Use the local time zone (#2)',
      '**Full changelog**: https://github.com/acme/widget/compare/v1.0.0...v1.1.0',
    ])
  })
})

describe("GitHub's release.yml", () => {
  async function follow(content) {
    const { config, log } = await load({ '.github/release.yml': content })
    const sections = notesUnder(config).sections.map(({ title, entries }) => [
      title,
      entries.map(({ change }) => change.pr).sort(),
    ])
    return { sections: Object.fromEntries(sections), warnings: log.warnings }
  }

  test('its categories and exclusions are followed, and a breaking change is still not buried', async () => {
    const followed = await follow(`changelog:
  exclude:
    labels: [Removal]
    authors: ['dependabot[bot]']
  categories:
    - title: Shiny
      labels: [enhancement]
    - title: The rest
      labels: ['*']
      exclude:
        labels: [bug]
    - title: Mended
      labels: bug
`)
    expect(followed).toEqual({
      sections: { '💥 Breaking changes': [3], Shiny: [1], 'The rest': [4, 6], Mended: [2] },
      warnings: [],
    })
  })

  test('an author can be kept out of one category alone', async () => {
    const { sections } = await follow(
      "changelog: { categories: { title: All, labels: '*', exclude: { authors: dependabot } } }",
    )
    expect(sections).toMatchObject({ All: [1, 2, 4, 5, 6], '📦 Dependencies': [7] })
  })

  test.each(['', 'changelog:', 'changelog:\n  exclude:\n  categories:\n'])(
    '%j changes nothing',
    async (content) => {
      const { sections, warnings } = await follow(content)
      expect(sections).toMatchObject({ '✨ Features': [1, 5], '🐛 Bug fixes': [2] })
      expect(warnings).toEqual([])
    },
  )

  test('a broken file is warned of and passed over, unless it was named', async () => {
    const broken = 'changelog:\n\tcategories: []'
    const { sections, warnings } = await follow(broken)
    expect(sections).toMatchObject({ '✨ Features': [1, 5] })
    expect(warnings).toEqual([expect.stringMatching(/the defaults apply.*release.yml:2: /s)])
    await expect(load({ '.github/release.yml': broken }, 'release.yml')).rejects.toThrow('release.yml:2: ')
  })

  test('what is not honoured gets one warning with its line, and the rest is followed', async () => {
    const { sections, warnings } = await follow(`changelog:
  categories:
    - title: Shiny
      labels: [enhancement]
      collapse: true
    - title: Mended
      label: bug
      collapse: true
publish: false
publish: true
`)
    expect(sections).toMatchObject({ Shiny: [1], '🐛 Bug fixes': [2] })
    expect(warnings).toEqual([
      '.github/release.yml:10: "publish" is given twice. Join the two.',
      '.github/release.yml:5: "changelog.categories[0].collapse" is not honoured.',
      '.github/release.yml:7: "changelog.categories[1].label" is not honoured. Did you mean "labels"?',
      '.github/release.yml:10: "publish" is not honoured.',
      '.github/release.yml:6: A category needs a title and labels, so this one is ignored.',
    ])
  })
})

test('the monorepo config gives a package its own changes, by component, with no checkout', async () => {
  const story = await beginStory()
  story.file('.github/draftwright.yml', readFileSync('docs/configs/monorepo.yml', 'utf8'))
  story.tag('cli-v1.0.0')
  story.pr(2, 'feat: add a quiet flag', { files: ['packages/cli/flags.js'] })
  story.pr(3, 'feat: save reports as CSV', { files: ['packages/core/csv.js'] })
  story.pr(4, 'feat: add a dark theme', { files: ['packages/web/theme.js'] })
  story.pr(5, 'fix: steady a test', { files: ['packages/cli/flags.test.js'] })
  story.tag('cli-v1.1.0')
  const project = await story.project()
  const release = await gatherRelease(project, { version: 'cli-v1.1.0' })
  expect(composeNotes(release, await project.config()).sections).toMatchObject([
    {
      title: '✨ Features',
      entries: [
        { component: 'Command line', change: { pr: 2 } },
        { component: 'Core', change: { pr: 3 } },
      ],
    },
  ])
})
