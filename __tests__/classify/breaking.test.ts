import { describe, expect, test } from '@jest/globals'
import { byBot, lines, sorted } from './sorted.ts'

const TITLE = 'Tidy the options'
const ADVICE = 'Rename `out` to `output`.'
const section = (text) => lines('## Breaking changes', '', text, '', '## Checklist', 'All done.')

describe('a breaking change is found by', () => {
  test.each([
    { title: 'feat(api)!: tidy' },
    { title: 'refactor！：tidy' },
    { title: 'config!: tidy' },
    { title: '[BREAKING] Tidy' },
    { title: '💥 Tidy' },
    { title: 'Tidy [breaking]' },
    { title: 'BREAKING CHANGE: tidy' },
    { title: 'feat: BREAKING tidy' },
    { labels: ['Breaking Change 💥'] },
    { labels: ['semver:major'] },
    { body: '- [X] Breaking change (fix or feature that would cause existing functionality to change)' },
    { body: '## Checklist\n- [x] Tests\n- [x] This PR introduces a breaking change' },
    { body: '### Does this PR introduce a breaking change?\n\n- [x] Yes\n- [ ] No' },
    { body: section('Yes') },
    { messages: ['fix: review', 'feat!: tidy'] },
  ])('%j, with no migration text', (facts) => {
    expect(sorted(TITLE, facts)).toMatchObject({ breaking: true, migration: null })
  })

  test.each([
    { body: `Less code.\n\nBREAKING CHANGE: ${ADVICE}\n\nCloses #12\nSigned-off-by: Ada <ada@example.com>` },
    { body: `BREAKING-CHANGE:\n\n${ADVICE}` },
    { body: `BREAKING CHANGES\n${ADVICE}` },
    { body: `**Breaking change:** ${ADVICE}\n**Tested on:** Linux` },
    { body: `Breaking changes\n---\n${ADVICE}` },
    { body: `Reads \`<!--\` and \`<details>\` as text.\n\nBREAKING CHANGE: ${ADVICE}` },
    { body: section(`<!-- Say what breaks. -->\nYes, ${ADVICE}`) },
    { body: section(`_Describe any breaking changes here._\n${ADVICE}`) },
    { body: `## ⚠️ Breaking Changes\n${ADVICE}\n\n---\nThank you!` },
    { messages: ['Start', `Finish\n\nBREAKING CHANGE: ${ADVICE}\n\n* fix: address review`] },
    { body: `BREAKING CHANGE: ${ADVICE}`, messages: ['Tidy\n\nBREAKING CHANGE: Rename `out`\nto `output`.'] },
    { labels: ['breaking'], body: `## Migration guide\n${ADVICE}` },
    { ...byBot('Copilot'), body: section(ADVICE) },
  ])('%j, with what to do', (facts) => {
    expect(sorted(TITLE, facts)).toMatchObject({ breaking: true, migration: ADVICE })
  })

  test.each([
    'No longer reads `.widgetrc`.',
    'None of the old flags work any more.',
    'None, except that `out` is gone.',
    'The reader does not break lines at commas.',
    'This is not backward compatible.',
    'If you use `out`, rename it.',
    'Add `legacy: true` to your config.',
  ])('a section that says: %s', (text) => {
    expect(sorted(TITLE, { body: section(text) })).toMatchObject({ breaking: true, migration: text })
  })
})

test('migration text keeps its code blocks, lists and subheadings as written', () => {
  const migration = lines(
    ADVICE,
    '',
    '### Before',
    '```yaml',
    '# Checklist',
    'out: <!-- x -->',
    '---',
    '```',
    '- one',
    '  - two',
  )
  expect(sorted(TITLE, { body: section(migration) }).migration).toBe(migration)
})

describe('no evidence of a breaking change is', () => {
  test.each([
    '',
    '<!-- Will users need to update their code? -->',
    'None',
    '_None._',
    '- N/A',
    '-',
    'No, this only adds an option.',
    'Nope',
    'None expected',
    'None that I know of',
    'There are no breaking changes.',
    "This isn't a breaking change",
    'Fully backward compatible.',
    'Describe any breaking changes here.',
    'If this PR contains a breaking change, please describe the impact and migration path.',
    '> List what breaks',
    '[What breaks, and for whom]',
    'Yes / No',
    '- [ ] Yes\n- [ ] No',
    '- [ ] Yes\n- [x] No\n\nOnly the logs differ.',
    '```\n\n```',
  ])('a section that says %j', (text) => {
    expect(sorted(TITLE, { body: section(text) }).breaking).toBe(false)
  })

  test.each([
    '<!--\nBREAKING CHANGE: say what\n-->',
    'BREAKING CHANGE: none',
    '- [ ] Breaking change: existing behaviour changes',
    '- [x] Non-breaking change',
    '- [x] No breaking changes',
    '- Breaking changes:\n- Reviewer: Ada',
    '| Breaking change? | |\n| Tests | yes |',
    '* **Does this PR introduce a breaking change?** (What might users need to change?)\n\n* **Other information**:\nThanks.',
    'Parses footers:\n```\nBREAKING CHANGE: an example\n```',
    '> BREAKING CHANGE: as upstream wrote',
    '<details>\n\n## Breaking changes\nAll of it.\n</details>',
    'We avoid a breaking change: the old name stays.',
    `## Migration\n${ADVICE}`,
  ])('the description %j', (body) => {
    expect(sorted(TITLE, { body })).toMatchObject({ breaking: false, migration: null })
  })

  test("another project's changelog, quoted by a bot", () => {
    const body =
      '### Release Notes\nFaster.\n\n## Breaking changes\nAll of it.\n\nBREAKING CHANGE: drops Node 16'
    expect(
      sorted('Update dependency yaml to v3', { ...byBot('renovate'), body, messages: [body] }),
    ).toMatchObject({
      breaking: false,
      note: 'Update dependency yaml to v3',
    })
  })

  test('the notes in the description of a release, or the title that a revert quotes', () => {
    expect(sorted('chore(main): release 2.0.0', { body: section(ADVICE) }).breaking).toBe(false)
    expect(sorted('Revert "feat!: tidy"').breaking).toBe(false)
  })
})

test('a breaking change outlasts NONE, and only a maintainer can leave it out', () => {
  expect(sorted('feat!: tidy', { body: '```release-note\nNONE\n```' }).leftOut).toBeNull()
  expect(sorted('feat!: tidy', { labels: ['skip-changelog'] }).leftOut).toBe('label skip-changelog')
})

describe('migration text in a squashed message', () => {
  const migrationIn = (text) => sorted('Tidy', { messages: [`Tidy (#2)\n\n* Drop out\n\n${text}`] }).migration

  test.each([
    'BREAKING CHANGE: Rename `out`.',
    'BREAKING CHANGE: Rename these:\n\n* `out`\n* `in`',
    'BREAKING CHANGE: Rename these.\n* `out`',
  ])('ends where the next commit begins: %j', (footer) => {
    expect(migrationIn(`${footer}\n\n* Address the review\n\nIt was long.`)).toBe(footer.slice(17))
  })

  test('ends at a subject with a prefix', () => {
    expect(migrationIn('BREAKING CHANGE: Tokens expire.\n\nchore: lint')).toBe('Tokens expire.')
  })

  test('keeps a list with blank lines', () => {
    expect(migrationIn('BREAKING CHANGE: Rename:\n\n* `out`\n\n* `in`')).toBe('Rename:\n\n* `out`\n\n* `in`')
  })
})
