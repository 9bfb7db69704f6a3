import { describe, expect, test } from '@jest/globals'
import { checkLateChanges, checkMigration } from '../../src/checks/changes.ts'
import { failedAmong, readCheckNames } from '../../src/checks/check.ts'
import { checkVersion } from '../../src/checks/version.ts'
import { draft } from '../../src/commands/draft.ts'
import { afterFirstRelease } from '../changes/gather.ts'
import { preview } from '../../src/commands/preview.ts'
import { aRelease, aClassifiedChange } from '../support/builders.ts'

async function judge(story, version) {
  return (
    await draft(await story.project(), { version, create: true, updatePublished: false, dryRun: false })
  ).verdicts
}

describe('version', () => {
  test.each([
    ['v1.0.0', 'v1.0.1', { category: 'feature' }, 'found'],
    ['v1.0.0', 'v1.0.1-rc.1', { category: 'deprecation' }, 'found'],
    ['v1.0.0', 'v1.1.0', { breaking: true }, 'found'],
    ['v0.4.0', 'v0.4.1', { breaking: true }, 'found'],
    ['v0.4.0', 'v0.5.0', { breaking: true }, 'passed'],
    ['v1.0.0', 'v2.0.0', { category: 'fix' }, 'passed'],
    ['v1.0.0', 'v1.0.1', { unsure: true }, 'passed'],
    ['v1.0.0', 'v1.0.1', { leftOut: 'it is reverted by #3' }, 'passed'],
    ['2026.1.1', '2026.1.2', { breaking: true }, 'skipped'],
  ])('%s to %s with %j: %s', (previousTag, tag, facts, outcome) => {
    const verdict = checkVersion(
      aRelease({ tag, previousTag, changes: [aClassifiedChange({ pr: 2, ...facts })] }),
    )
    expect(verdict).toMatchObject({
      outcome,
      ...(outcome === 'found' && { message: expect.stringContaining('#2') }),
    })
  })
})

describe('late-changes', () => {
  const late = (body) => {
    const changes = [
      aClassifiedChange({ pr: 2, title: 'Fix the exit code', category: 'fix' }),
      aClassifiedChange({ pr: 3, title: 'Tidy up', category: 'chore' }),
      aClassifiedChange({ pr: 4, title: 'Add dark mode' }),
      aClassifiedChange({ pr: 5, title: 'chore: release v1.0.1', body, leftOut: 'it is the version bump' }),
    ]
    return checkLateChanges(aRelease({ tag: 'v1.0.1', changes }))
  }

  test('names what the description lacks, with its effect on the version', () => {
    expect(late('- exit code ([#2](https://github.com/acme/widget/issues/2))').message).toMatch(
      /#5 does not know of #4\. .*patch to minor/,
    )
  })

  test('takes a title for a number, and misses no chores', () =>
    expect(late('- #2\n- Add dark mode').outcome).toBe('passed'))

  test('takes a list for one however little it holds', () => {
    const fixes = [2, 3, 4, 5, 6].map((pr) =>
      aClassifiedChange({ pr, title: `Fix glitch ${pr}`, category: 'fix' }),
    )
    const changes = [
      ...fixes,
      aClassifiedChange({ pr: 9, title: 'Release v1.0.1', body: '- #2', leftOut: 'a bump' }),
    ]
    expect(checkLateChanges(aRelease({ changes })).message).toMatch(/does not know of #3/)
  })

  test('holds nothing against a description that is no list', () =>
    expect(late('Time to ship.').outcome).toBe('skipped'))
})

test('migration names the breaking changes that give no guidance', () => {
  const changes = [
    aClassifiedChange({ pr: 2, breaking: true }),
    aClassifiedChange({ pr: 3, breaking: true, migration: 'Rename it.' }),
  ]
  expect(checkMigration(aRelease({ changes })).message).toMatch(/: #2\./)
})

test('a clean release gets no warning at all', async () => {
  const story = await afterFirstRelease()
  story.pr(2, 'Add CSV export', { author: 'ada' })
  const files = {
    'package.json': '{"name":"widget","version":"0.0.0-development"}',
    'Cargo.toml': '[package',
    VERSION: '1.1.0\n',
  }
  story.commit('chore: release v1.1.0', { files })
  story.issue(3, 'Was blocking', { labels: ['release-blocker'] })
  story.tag('v1.1.0')
  story.revert(5, story.pr(4, 'Add dark mode'))
  expect((await judge(story, 'v1.1.0'))['version-files']).toEqual({ outcome: 'passed' })
  expect(story.log.warnings).toEqual([])
})

test('the checks that look at the repository each warn once, by number or path', async () => {
  const story = await afterFirstRelease()
  story.file('package.json', '{"name":"widget","version":"1.0.0"}')
  story.file('.github/draftwright.yml', 'assets: ["widget-{{version}}.*", "*.sig"]')
  const change = story.pr(2, 'Add CSV export')
  story.tag('v1.1.0')
  story.draft('v1.1.0', '', { assets: [{ name: 'widget-1.1.0.zip' }] })
  story.revert(3, change, { title: 'Not yet', message: 'Revert the export (#3)' })
  story.issue(4, 'Unsigned', { state: 'OPEN', labels: ['release-blocking'] })
  story.link(5, 'Sign it', { state: 'OPEN', labels: ['release-blocker'] })
  await judge(story, 'v1.1.0')
  expect(story.log.warnings).toEqual([
    expect.stringMatching(/package\.json says 1\.0\.0.*version-files/),
    expect.stringMatching(/#4 and #5.*blockers/),
    expect.stringMatching(/#2 by #3.*reverted-later/),
    expect.stringMatching(/lacks \*\.sig\. .*assets/),
  ])
})

test('a revert on the release branch that the run is on is a later revert', async () => {
  const story = await afterFirstRelease()
  story.branch('release/1.0')
  const fix = story.pr(2, 'Fix the exit code')
  story.tag('v1.0.1')
  story.revert(3, fix)
  const { verdicts } = await preview(await story.project(), { range: 'v1.0.1', paths: [], withChecks: true })
  expect(verdicts['reverted-later'].message).toMatch(/#2 by #3/)
})

test('a check that could not run costs a warning, and closes a gate that names it', async () => {
  const story = await afterFirstRelease()
  story.pr(2, 'Add CSV export')
  story.github.fail(({ text }) => text.includes('query Blockers'), { status: 503 }, Infinity)
  const verdicts = await judge(story, 'v1.1.0')
  expect(story.log.warnings).toEqual([expect.stringMatching(/blockers were not checked/)])
  expect(failedAmong(readCheckNames('Version,\nblockers'), verdicts)).toEqual(['blockers'])
})

test('an unknown check is refused with the nearest spelling', () => {
  expect(() => readCheckNames('blocker')).toThrow(/"blocker".*"blockers"/)
})
