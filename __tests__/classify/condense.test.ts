import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { classifyChange } from '../../src/classify/classify-change.ts'
import { condense } from '../../src/classify/condense.ts'
import { foldMinorChanges } from '../../src/classify/fold-minor.ts'
import { findProjectName } from '../../src/classify/project-name.ts'
import { readSignals } from '../../src/classify/signals.ts'
import { configSchema } from '../../src/config/schema/root.ts'
import { learnHabits } from '../../src/learn/habits.ts'
import { isMaintenance } from '../../src/model/category.ts'
import { aChange, anIssue, aRepository } from '../support/builders.ts'
import { touching } from './sorted.ts'

/** Pull requests numbered from 1, in release 1.1.0 of the project `widget`. */
function condensed(changes, keys = {}) {
  const config = configSchema.parse(keys)
  const classified = changes.map((each, at) => {
    const facts = typeof each === 'string' ? { title: each } : each
    const change = aChange({ pr: at + 1, id: `#${at + 1}`, ...touching('src/reader.js'), ...facts })
    return classifyChange(change, config, '1.1.0', 'widget')
  })
  return condense(classified, config, 'widget')
}

const isInView = ({ category, folded, leftOut }) => !isMaintenance(category) && !folded && !leftOut
const commit = (title, facts = {}) => ({ title, pr: null, ...facts })
/** Each change's note, or the id that it joins. */
const entries = (changes, keys?) => condensed(changes, keys).map(({ joins, note }) => joins ?? note)

describe('a change that is no news', () => {
  test.each([
    ['Undo the stamps again', 'only version files', ['VERSION', 'NEWS']],
    ['Correct a name', 'only version files', ['src/changes/changes.xml']],
    ['Reset the version string', 'sets a version', ['package.json', 'src/version.js']],
    ['Onwards', 'sets a version', ['VERSION', 'Cargo.toml', 'Cargo.lock']],
    ['Widget, the reporting kit 1.1.0', 'sets a version', ['package.json']],
    ['Silence a GCC warning', 'linter'],
    ['Fix the parser tests', 'tests'],
    ['Fix version number', 'sets a version', ['src/version.h']],
    ['Fix the race on slow machines', 'only tests', ['pkg/watch_test.go', 'tests/slow.py']],
    ['Faster unit tests', 'tests'],
    ['Tests for the earlier fixes', 'tests'],
    ['Add a regression test for the parser', 'tests'],
    ['Try to fix CI on Windows', 'tests'],
    ['Fix flake8 E501 violations', 'linter'],
    ['Reduce vertical whitespace', 'linter'],
    ['Fix typo: recieve -> receive', 'typo'],
    ['Fix typo in parser.js', 'typo'],
    ['Improve the docstring', 'comments'],
    ['Fix merge conflict', 'build'],
    ['Scan i18n', 'translations'],
    ['Shorter labels', 'translations', ['lang/de.js']],
    ['Sync main back to develop', 'releases'],
    ['Widget 1.0.1 "Spring Onion"', 'releases'],
    ['Getting ready for 1.2.0', 'releases'],
    ['Prep for 1.2.0-rc2 (after a botched rc1)', 'releases'],
    ['Forward-merge branch-1.0 to branch-1.1', 'releases'],
    ['Now working on version 1.1.1', 'sets a version', ['configure.ac', 'include/version.h']],
    ['Ada patch 1', 'says nothing'],
    ['Develop to main', 'says nothing'],
    ['Widget 1.0.1', 'releases'],
    ['Merge `rel/1.0.1` to `1.x`', 'releases'],
    ['Merge changes in version 1.0.1 back to main', 'releases'],
    ['Start new development cycle using version 1.2.0', 'releases'],
    ['Fix clippy warnings', 'linter'],
    ['Sonar fix', 'linter'],
    ['clang format', 'linter'],
    ['Brew formula update for widget version v1.0.1', 'releases'],
    ['Make the linter happy', 'linter'],
    ['Fix issues reported by Coverity', 'linter'],
    ['Fix typo', 'typo'],
    ['Fix a typo in the error message of --out', 'typo'],
    ['Fix flaky upload test', 'tests'],
    ['Fix failing tests on Windows', 'tests'],
    ['Fix the build', 'build'],
    ['Fix the order of build steps', 'build', ['Makefile']],
    ['Translated using Weblate (German)', 'translations'],
    ['Update the Polish translation', 'translations'],
    ['Shorter labels', 'translations', ['locales/de.json', 'po/fr.po']],
    ['...', 'says nothing'],
    ['Update version', 'says nothing'],
    ['Minor fixes', 'says nothing'],
    ['Update clock.js', 'says nothing'],
    ['Apply suggestions from code review', 'says nothing'],
  ])('is folded and stays listed: %s', (title, why, paths = ['src/reader.js']) => {
    const [change] = condensed([{ title, labels: ['bug'], ...touching(...paths) }])
    expect(change).toMatchObject({ category: 'fix', leftOut: null, folded: expect.stringContaining(why) })
  })

  test('is tidying that plays itself down, or a crash of the web site', () => {
    const changes = condensed([
      'Slightly simplify the error for a missing file',
      'fix(website): crash on load',
    ])
    expect(changes.map(isInView)).toEqual([false, false])
  })

  test.each([
    ['win: move the queue to core.c', true],
    ['unix: deduplicate free_addresses', true],
    ['Refactor the resolver', true],
    ['Old version check cleanup', true],
    ['Describe the jitter in the docs', true],
    ['Test coverage improvements', true],
    ['Align the date functions with the docs', false],
    ['Fix the crash on tabs in docstrings', false],
    ['Refactor the resolver to support large blocks', false],
    ['Clean up temp_dir when the run ends', false],
    ['Remove the obsolete proxy option', false],
    ['Move the search box to the sidebar', false],
  ])(
    'is work on the form of the code or beside it, if its category is a weak guess: %s',
    (title, isFolded) => {
      const guessed = classifyChange(aChange({ title, ...touching('src/reader.c') }), configSchema.parse({}))
      const isKept = (unsure) =>
        isInView(foldMinorChanges([{ ...guessed, category: 'fix', evidence: 'words', unsure }])[0])
      expect([isKept(true), isKept(false)]).toEqual([!isFolded, true])
    },
  )

  test('names a test that it changes, and no source', () => {
    const title = 'Fix the order in `ManifestIT`'
    const changes = ['pom.xml', 'src/main/Manifest.java'].map((path) => ({
      title,
      ...touching('src/test/ManifestIT.java', path),
    }))
    expect(changes.map((change) => isInView(condensed([change])[0]))).toEqual([false, true])
  })

  test('is documentation if its title says so and one of its files is a document', () => {
    const change = { title: 'Fix the C++ docs', ...touching('src/a.hpp', 'src/b.hpp', 'docs/index.md') }
    expect(condensed([change])[0]).toMatchObject({ category: 'docs', unsure: false })
  })

  test('says that it tests, and touches mostly tests', () => {
    const test = { title: 'Test the new export', ...touching('tests/a.js', 'tests/b.js', 'src/export.js') }
    const changes = condensed([test, 'Test the connection when a server is added'])
    expect(changes.map(({ reason }) => reason === 'it mainly adds tests')).toEqual([true, false])
  })

  test('is named after a version, and writes the changelog', () => {
    const change = commit('v1.1.0 New features and fixes', touching('CHANGELOG.md', 'src/main.cpp'))
    expect(isInView(condensed([change])[0])).toBe(false)
  })

  test('is not a deprecation on a branch for refactoring', () => {
    expect(condensed([{ title: 'Deprecate the hash', branch: 'refactor/options' }])[0].category).toBe(
      'deprecation',
    )
  })

  test('is not a fix to tests, where earlier notes have listed such fixes', () => {
    const config = configSchema.parse({})
    const testFix = (name) => aChange({ title: `Fix the ${name} race`, ...touching(`tests/${name}.py`) })
    const lessons = Array.from({ length: 40 }, (_, at) => ({
      signals: readSignals(testFix(`part${at}`), config),
      outcome: 'fix',
      heading: 'Fixed',
      isCorrection: false,
    }))
    const isShown = (habits) =>
      isInView(condense([classifyChange(testFix('watch'), config, '1.1.0', 'widget', habits)], config)[0])
    expect([isShown(null), isShown(learnHabits(lessons))]).toEqual([false, true])
  })

  test('is not the removal of a code that users see, or work on their packages', () => {
    const reasons = condensed(['Remove the QR code from receipts', 'Upgrade packages in parallel']).map(
      ({ reason }) => reason,
    )
    expect(reasons.join()).not.toMatch(/tidies|updates a dependency/)
  })

  test('is a dependency update if it only moves a version', () => {
    const changes = [
      { title: 'Revert electron builder', ...touching('package.json', 'yarn.lock') },
      { title: 'Revert from parent 91 to 90', ...touching('pom.xml') },
    ]
    expect(condensed(changes).map(({ category }) => category)).toEqual(['dependencies', 'dependencies'])
  })

  test('is not the end of support for something', () => {
    expect(condensed(['Remove SCSS support', 'Remove support for Elvish']).map(isInView)).toEqual([
      true,
      true,
    ])
  })

  test('stays a fix if all that it says is the issue that it fixes', () => {
    expect(condensed([{ title: 'Fix #12', closes: [anIssue({ title: '' })] }])[0]).toMatchObject({
      category: 'fix',
      folded: 'its title says nothing',
    })
  })

  test('is a chore if its category was only guessed', () => {
    expect(condensed(['Fix the build'])[0]).toMatchObject({ category: 'chore', unsure: false, folded: null })
  })

  test.each([
    { title: 'fix: typo that broke the login' },
    { title: 'fix: typo in the --out option' },
    { title: 'fix: typo', body: 'It caused every upload to fail.' },
    { title: 'fix: typo', closes: [anIssue()] },
    { title: 'fix: false positive in the no-shadow lint rule' },
    { title: 'fix: lint errors', ...touching('lib/rules/no-shadow.js') },
    { title: 'fix: mypy error on generic models' },
    { title: 'Fix the leak found by Coverity' },
    { title: 'Fix the build on FreeBSD' },
    { title: 'fix(build): keep the source maps' },
    { title: 'Fix test discovery in nested folders' },
    { title: 'Fix version comparison', ...touching('src/version.js') },
    { title: 'feat: require Node version 20', ...touching('package.json', 'CHANGELOG.md') },
    { title: 'feat: merge Reader into Parser' },
    { title: 'Fix the loading of translations' },
    { title: 'fix: clearer labels', ...touching('locales/en.json') },
    { title: 'feat: add a Polish translation', files: [{ path: 'locales/pl.json', status: 'added' }] },
    { title: 'Fix the error message' },
    { title: 'Fix the Python grammar', labels: ['bug'] },
    { title: 'Fix a typo and add dark mode', labels: ['bug'] },
    { title: 'Tolerate typos in a search', labels: ['bug'] },
    { title: 'Run tests in parallel', labels: ['bug'] },
    { title: 'fix: follow redirects', ...touching('widget/test/client.py'), labels: ['bug'] },
    { title: 'Fix heredoc highlighting', ...touching('src/lang/sh.js') },
    { title: 'Fix night colours', ...touching('app/src/main/res/values-night/colors.xml') },
    { title: 'Add document sharing' },
    { title: 'Fix comment deletion' },
    { title: 'fix: 修复崩溃' },
    { title: 'fix!: typo' },
    { title: 'Fix typo', labels: ['security'] },
    { title: 'Fix typo', body: '```release-note\nFix typo\n```' },
  ])('is not: %j', (change) => {
    expect(isInView(condensed([change])[0])).toBe(true)
  })

  test('stays in view if the config says so', () => {
    expect(isInView(condensed(['fix: typo'], { fold: { minor: false } })[0])).toBe(true)
    expect(isInView(condensed([{ title: 'Typo', labels: ['oh'] }], { labels: { oh: 'fix' } })[0])).toBe(true)
  })
})

describe('a release commit', () => {
  const sources = Array.from({ length: 12 }, (_, at) => `src/part${at}.js`)

  test.each([
    { title: 'Widget v1.1.0' },
    { title: 'widget: release 1.2.0' },
    { title: 'Bump to 1.2.0', ...touching('package.json') },
    { title: 'Release 1.1.0', ...touching(...sources.map((path) => `dist/${path}`)) },
  ])('is left out: %j', (change) => {
    expect(condensed([change])[0].leftOut).toBe("the release's own version bump")
  })

  test.each([
    'Publish schema v2',
    'chore: bump tarn@3.1.0',
    'Set the version',
    'v2',
    'Update to version 8.5.0',
    'Fix v1.1.0',
    'Widget 1.1.0 - fix login',
    'Release GIL 2.0',
  ])('is not assumed from the title alone: %s', (title) => {
    expect(condensed([title])[0].leftOut).toBeNull()
  })

  test('is not the update of a dependency to the same version', () => {
    expect(condensed([{ title: 'Bump yaml to 1.1.0', ...touching('package.json') }])[0].leftOut).toBeNull()
  })

  test('that also holds work is folded, not left out', () => {
    const [change] = condensed([commit('Version 1.1.0', touching(...sources))])
    expect(change).toMatchObject({ category: 'chore', leftOut: null })
  })
})

describe('one piece of work', () => {
  test('is the changes with one title, led by the news', () => {
    expect(entries(['docs: dark mode', 'feat: Dark mode', commit('Dark mode #2')])).toEqual([
      '#2',
      'Dark mode',
      '#2',
    ])
  })

  test('is all translation updates', () => {
    const titles = ['Translated using Weblate (German)', 'Add CSV export', 'Update the French translation']
    expect(entries(titles)).toEqual(['Update translations', 'Add CSV export', '#1'])
  })

  test('is the commits of a ticket, led by the most telling, which keeps the key', () => {
    const subjects = [
      'guard against null',
      'revert the last commit as it is slow',
      'Fix the glyph widths of fonts',
    ]
    const changes = condensed(subjects.map((subject) => commit(`WID-41: ${subject}`)))
    expect(changes.map(({ joins }) => joins)).toEqual(['#3', '#3', null])
    expect(changes[2].tickets).toEqual([{ id: 'WID-41', url: '' }])
  })

  test('is led by the feature of a ticket, and takes a commit whose key has no colon', () => {
    const subjects = [
      'WID-5: fix a crash in the export',
      'WID-5: Add a PDF export',
      'WID-5 guard against null',
    ]
    expect(entries(subjects.map((subject) => commit(subject)))).toEqual(['#2', 'Add a PDF export', '#2'])
  })

  test('is folded if it is a standing ticket for odd jobs', () => {
    const jobs = Array.from({ length: 25 }, (_, at) => commit(`WID-1: chore: tidy corner ${at}`))
    expect(condensed([commit('WID-1: fix: the help text'), ...jobs])[0].folded).toMatch(/WID-1/)
  })

  test('takes along what had joined one of its parts', () => {
    expect(entries(['Add a cache', 'Add a cache', { title: 'Fix it', joins: '#2' }])[2]).toBe('#1')
  })

  test.each([
    ['pull requests of one ticket', ['WID-41: Add CSV export', 'WID-41: Fix the page count']],
    ['two features of one ticket', [commit('WID-41: feat: CSV export'), commit('WID-41: feat: PDF export')]],
    ['a breaking commit', [commit('WID-41: Fix the glyph widths of fonts'), commit('WID-41: fix!: drop it')]],
    ['a breaking change with the same title', ['feat: new options', 'feat!: new options']],
    ['one title in two scopes', ['fix(cli): wrong total', 'fix(api): wrong total']],
    ['one title under two tickets', [commit('WID-41: fix a crash'), commit('WID-42: fix a crash')]],
    ['titles that name different issues', ['Fix the crash of #70', 'Fix the crash of #71']],
  ])('is not %s', (_, changes) => {
    expect(condensed(changes).map(({ joins }) => joins)).toEqual([null, null])
  })

  test('is only repeated commits if the config says so', () => {
    const changes = ['Add a cache', 'Add a cache', commit('Add a flag'), commit('Add a flag')]
    expect(entries(changes, { join: false })).toEqual(['Add a cache', 'Add a cache', 'Add a flag', '#3'])
  })

  test('never loses a change, and never hides a breaking one', () => {
    const change = fc.record({
      title: fc.constantFrom(
        'wip',
        'Fix typo',
        'feat!: typo',
        'WID-1: Add a cache',
        'WID-1: fix!: lint',
        'WID-1: oops',
        'Update translations',
        'New Crowdin updates',
      ),
      pr: fc.constantFrom(null, 7),
    })
    fc.assert(
      fc.property(fc.array(change), (changes) => {
        const all = condensed(changes)
        const hosts = all.filter(({ joins }) => joins === null).map(({ id }) => id)
        expect(all.filter(({ leftOut }) => leftOut === null)).toHaveLength(changes.length)
        for (const { id, joins, breaking, folded } of all) {
          expect(hosts).toContain(joins ?? id)
          if (breaking) expect([joins, folded]).toEqual([null, null])
        }
      }),
      { seed: 1, numRuns: 60 },
    )
  })
})

describe('a feature that only redoes existing work', () => {
  test.each([
    'feat: port the parser to Rust',
    'feat(cli): rewrite the loader',
    'feat: Rust port of the lexer',
  ])('is worth a look if it alone raises the version: %s', (title) => {
    expect(condensed([title, 'fix: the total'])[0]).toMatchObject({ category: 'feature', unsure: true })
    expect(condensed([title, 'feat: CSV export'])[0].unsure).toBe(false)
  })

  test.each(['feat: rewrite the loader to support plugins', 'feat: choose a port', 'feat: port forwarding'])(
    'is not: %s',
    (title) => {
      expect(condensed([title])[0].unsure).toBe(false)
    },
  )
})

describe("the project's name", () => {
  const nameIn = (titles) =>
    findProjectName(
      aRepository(),
      titles.map((title) => aChange({ title })),
    )
  const subjects = ['mkfs: fix a', 'check: fix b', 'fix c', 'fix d', 'fix e']

  test('is a word that stands before the scopes of nearly all titles', () => {
    expect(nameIn(subjects.map((subject) => `fs-tools: ${subject}`))).toBe('fs-tools')
  })

  test("is otherwise the repository's", () => {
    expect(nameIn(subjects.map((subject) => `fix: ${subject}`))).toBe('widget')
    expect(nameIn(subjects.map((_, at) => `mkfs: fix ${at}`))).toBe('widget')
  })

  test.each([
    ['widget: mkfs: fix the label', 'mkfs'],
    ['fix(Widget): the label', null],
    ['[widget][table] Bug Fix: the label', 'table'],
    ['fix(widget-cli): the label', 'widget-cli'],
  ])('is no scope in %s', (title, scope) => {
    expect(condensed([title])[0].scope).toBe(scope)
  })
})
