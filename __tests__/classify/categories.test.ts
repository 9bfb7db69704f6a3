import { describe, expect, test } from '@jest/globals'
import { needsFiles } from '../../src/classify/classify-change.ts'
import { configSchema } from '../../src/config/schema/root.ts'
import { aChange, anIssue } from '../support/builders.ts'
import { byBot, lines, sorted, touching } from './sorted.ts'

const PLAIN = 'The reader and its tabs'

test('each rule outranks all below it, and is named as the reason', () => {
  const config = { labels: { shiny: 'performance' } }
  const rules = [
    [{ labels: ['shiny', 'enhancement'] }, 'performance', 'label shiny in the config'],
    [{ labels: ['enhancement'] }, 'feature', 'label enhancement'],
    [{ body: '- [x] Bug fix' }, 'fix', 'ticked box "bug fix"'],
    [{ title: 'chore: support tabs' }, 'chore', 'prefix chore'],
    [{ closes: [anIssue({ type: 'Bug' })] }, 'fix', 'closes #12, of type Bug'],
    [touching('docs/tabs.md'), 'docs', 'it touches only docs'],
    [{ branch: 'perf/tabs' }, 'performance', 'branch perf/tabs'],
    [{}, 'feature', 'its words'],
  ]
  rules.forEach(([, category, reason], at) => {
    const facts = Object.assign(
      {},
      ...rules
        .slice(at)
        .map(([each]) => each)
        .reverse(),
    )
    expect(sorted('Add support for tabs', facts, config)).toMatchObject({ category, reason })
  })
})

describe('labels', () => {
  test.each([
    [['kind/bug'], 'fix'],
    [['Type: Feature 🚀'], 'feature'],
    [['C-enhancement'], 'feature'],
    [['PR: Bug Fix :bug:'], 'fix'],
    [['type:docs'], 'docs'],
    [['kind/deprecation'], 'deprecation'],
    [['kind/cleanup'], 'chore'],
    [['documentation', 'bug', 'enhancement'], 'feature'],
    [['bug', 'security'], 'security'],
  ])('%j mean %s', (labels, category) => {
    expect(sorted(PLAIN, { labels })).toMatchObject({ category, evidence: 'label' })
  })

  test.each(['non-breaking', 'area/debugger', 'needs-docs', 'not a bug', 'area/docs', 'feature: search'])(
    '%s means nothing',
    (label) => {
      expect(sorted(PLAIN, { labels: [label] })).toMatchObject({
        evidence: 'words',
        breaking: false,
        leftOut: null,
      })
    },
  )
})

describe('boxes', () => {
  const menu = (ticked) =>
    [
      'Bug fix (non-breaking change which fixes an issue)',
      '✨ New feature',
      'Documentation update',
      'Refactor',
    ]
      .map((text, at) => `- [${ticked.includes(at) ? 'x' : ' '}] ${text}`)
      .join('\n')

  test.each([
    [[0], 'fix'],
    [[0, 1], 'feature'],
    [[2], 'docs'],
    [[3], 'chore'],
  ])('ticks at %j in a list of kinds mean %s', (ticked, category) => {
    expect(sorted(PLAIN, { body: menu(ticked) })).toMatchObject({
      category,
      evidence: 'checkbox',
      breaking: false,
    })
  })

  test.each([
    menu([]),
    '## Checklist\n- [x] Tests\n- [x] Documentation',
    '- [x] I have added tests that prove that my fix works',
    '<!--\n- [x] Bug fix\n-->',
    '```\n- [x] Bug fix\n```',
    '> - [x] Bug fix',
  ])('%j names no kind', (body) => {
    expect(sorted(PLAIN, { body }).evidence).toBe('words')
  })
})

describe('prefixes', () => {
  test.each([
    ['FEAT: tabs', 'feature'],
    ['Fix(reader): tabs', 'fix'],
    ['feat（阅读器）：支持制表符', 'feature'],
    ['修复：制表符', 'fix'],
    ['perf!: tabs', 'performance'],
    ['⚡️ Tabs', 'performance'],
    [':bug: Tabs', 'fix'],
    ['🔧 fix: tabs', 'fix'],
    ['[BUGFIX] Tabs', 'fix'],
    ['reader: [ENHANCEMENT] Tabs', 'feature'],
    ['ENH: tabs', 'feature'],
    ['MNT Tabs', 'chore'],
    ['Fix/tabs in headers', 'fix'],
    ['[SHOP-41] [1.x] docs: tabs', 'docs'],
    ['style: tabs', 'chore'],
    ['chore(deps): tidy the lock file', 'dependencies'],
    ['fix(deps): update all non-major dependencies', 'dependencies'],
    ['ci: bump actions/checkout from 4 to 5', 'dependencies'],
    ['feat: update esbuild to 0.25.0', 'feature'],
    ['refactor: deprecate `readAll`', 'deprecation'],
    ['fix: prevent XSS in previews', 'security'],
    ['Revert "feat: tabs"', 'fix'],
    ['Revert "ci: cache the toolchain"', 'chore'],
  ])('%s is %s', (title, category) => {
    expect(sorted(title)).toMatchObject({ category, evidence: 'prefix' })
  })
})

test('the labels of a closed issue count where its type says nothing', () => {
  const closes = [anIssue({ type: 'Task', labels: ['needs-triage', 'kind/feature'] })]
  expect(sorted(PLAIN, { closes })).toMatchObject({
    category: 'feature',
    reason: 'closes #12, labelled kind/feature',
  })
})

describe('what users can see outranks a prefix', () => {
  test.each([
    [['.github/workflows/ci.yml'], 'chore'],
    [['reader_test.go', 'spec/reader_spec.rb', 'src/__tests__/a.ts', 'CHANGELOG.md'], 'chore'],
    [['eslint.config.js', 'scripts/release.sh', '.devcontainer/README.md'], 'chore'],
    [['README.md', 'docs/conf.py'], 'docs'],
    [['README.md', 'src/reader.js'], 'feature'],
    [['package.json'], 'feature'],
    [['src/hit_test.rs'], 'feature'],
    [['src/docs/render.ts'], 'feature'],
    [[], 'feature'],
  ])('a feat that touches %j is %s', (paths, category) => {
    expect(sorted('feat: tabs', touching(...paths)).category).toBe(category)
  })

  test('but not on the first page of files alone, nor against a label or a `!`', () => {
    const ci = touching('.github/workflows/ci.yml')
    expect(sorted('feat: tabs', { ...ci, fileCount: 101 }).category).toBe('feature')
    expect(sorted('feat: tabs', { ...ci, labels: ['bug'] }).category).toBe('fix')
    expect(sorted('feat!: tabs', ci)).toMatchObject({ category: 'feature', breaking: true })
  })
})

test.each([
  ['ada/feature/tabs', 'feature', 'branch'],
  ['hotfix-tabs', 'fix', 'branch'],
  ['renovate/tabs', 'dependencies', 'branch'],
  ['build-cache', 'feature', 'words'],
  ['prefix/tabs', 'feature', 'words'],
])('the branch %s gives %s by %s', (branch, category, evidence) => {
  expect(sorted('Add support for tabs', { branch })).toMatchObject({ category, evidence })
})

describe('words', () => {
  test.each([
    ['Support wildcards in search', 'feature'],
    ['cli: add a `--quiet` flag', 'feature'],
    ["Don't crash when the cache is missing", 'fix'],
    ['Add CSV export (fixes #12)', 'feature'],
    ['Segfault on empty input', 'fix'],
    ['Speed up the parser with fewer allocations', 'performance'],
    ['Refactor and remove unused helpers', 'chore'],
    ['Deprecate `readAll`', 'deprecation'],
    ['Revert "Tidy the reader"', 'fix'],
    ['Address CVE-2025-12345', 'security'],
  ])('%s is %s, with its files or without', (title, category) => {
    expect(sorted(title)).toMatchObject({ category, evidence: 'words' })
    expect(sorted(title, { files: null }).category).toBe(category)
  })

  test('a change that the words say nothing of stays visible, and is flagged', () => {
    const { category, unsure } = sorted('Zeitzonen für Berichte')
    expect(['feature', 'fix']).toContain(category)
    expect(unsure).toBe(true)
    expect(sorted('Fix crash on empty input').unsure).toBe(false)
  })

  test('make documentation only of a change that has a document, or whose files are unknown', () => {
    const title = 'Clarify the docstring of `read`'
    expect(sorted(title).category).toBe('chore')
    expect(sorted(title, touching('src/reader.js', 'docs/reader.md')).category).toBe('docs')
    expect(sorted(title, { files: null }).category).toBe('docs')
  })

  test('may outweigh the files, but a branch does not', () => {
    const ci = touching('.github/workflows/ci.yml')
    expect(sorted('Cache the toolchain', { ...ci, branch: 'fix/cache' })).toMatchObject({
      category: 'chore',
      reason: 'it touches only CI',
    })
    const body = '```release-note\nThe images are built for ARM too.\n```'
    expect(sorted('Add support for ARM', { ...ci, body }).category).toBe('feature')
  })

  test('a fix to the packaging is not buried', () => {
    expect(sorted('Fix the install path', touching('CMakeLists.txt')).category).toBe('fix')
  })

  test("a template's headings, instructions and checklist do not sway them", () => {
    const body = lines(
      '## Documentation and tests',
      'Please describe any refactoring, cleanup, lint or unused test helpers here.',
      ...Array(9).fill('- [x] I cleaned up, ran the linter, and fixed typos in the docs and comments'),
    )
    expect(sorted(PLAIN, { body })).toEqual({ ...sorted(PLAIN), body })
  })
})

describe('files are asked for', () => {
  const firstPage = (path) => ({ ...touching(path), fileCount: 101 })
  const excluding = { exclude: { paths: ['vendor'] } }

  test.each([
    [true, PLAIN, {}, {}],
    [true, 'feat: tabs', {}, {}],
    [true, 'feat: tabs', firstPage('docs/a.md'), {}],
    [true, 'chore: tabs', {}, excluding],
    [true, 'chore: tabs', firstPage('vendor/a.js'), excluding],
    [false, 'chore: tabs', firstPage('src/a.js'), excluding],
    [false, 'feat: tabs', firstPage('src/a.js'), {}],
    [false, 'feat: tabs', touching('docs/a.md'), {}],
    [false, 'docs: tabs', {}, {}],
    [false, 'v1.2.0', {}, excluding],
    [false, PLAIN, { labels: ['bug'] }, {}],
    [false, PLAIN, { leftOut: 'reverted by #7' }, {}],
    [false, 'Bump yaml from 2.1.0 to 2.2.0', byBot('dependabot'), {}],
  ])('%s for %s with %j and the config %j', (needed, title, facts, config) => {
    expect(needsFiles(aChange({ title, ...facts }), configSchema.parse(config))).toBe(needed)
  })
})

test.each([{ title: '更新文档' }, { title: 'Change the retry limit', branch: 'docs/tweak' }])(
  'a hint makes documentation only of a change with a document: %j',
  ({ title, ...facts }) => {
    const isDocs = (...paths) => sorted(title, { ...facts, ...touching(...paths) }).category === 'docs'
    expect([isDocs('src/app.js'), isDocs('src/app.js', 'README.md')]).toEqual([false, true])
  },
)
