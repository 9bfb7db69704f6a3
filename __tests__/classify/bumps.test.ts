import { describe, expect, test } from '@jest/globals'
import { joinDependencyBumps } from '../../src/classify/join-bumps.ts'
import { isReleaseCommit } from '../../src/classify/release-commit.ts'
import { aChange } from '../support/builders.ts'
import { byBot, sorted, touching } from './sorted.ts'

describe('the bump of a dependency', () => {
  test.each([
    ['Bump yaml from 2.1.0 to 2.2.0', 'yaml', '2.1.0', '2.2.0'],
    ['⬆ Bump @types/node from 20.1.0 to 22.0.0 in /web in the dev group', '@types/node', '20.1.0', '22.0.0'],
    ['Bump actions/checkout from 4 to 5', 'actions/checkout', '4', '5'],
    ['Update ruff requirement from ~=0.4 to >=0.4,<0.6', 'ruff', '~=0.4', '>=0.4,<0.6'],
    ['chore(deps): update module golang.org/x/net to v0.38.0', 'golang.org/x/net', null, 'v0.38.0'],
    ['Update actions/cache digest to 5a3ec84', 'actions/cache', null, '5a3ec84'],
    ['Upgrade `serde` to 1.0', 'serde', null, '1.0'],
  ])('is read from: %s', (title, name, from, to) => {
    expect(sorted(title, touching('.github/workflows/ci.yml'))).toMatchObject({
      category: 'dependencies',
      dependency: { name, from, to },
    })
  })

  test.each([
    'Update retries from 3 to 5',
    'Update threshold from 0.5 to 0.8',
    'Bump MSRV to 1.80',
    'Upgrade yaml to 2.2.0 and accept tabs',
    'Revert "Bump yaml from 2.1.0 to 2.2.0"',
  ])('is not read from: %s', (title) => {
    expect(sorted(title).dependency).toBeNull()
  })

  test.each([
    ['security', { title: 'chore(deps): update dependency yaml to v2.2.0 [SECURITY]' }],
    ['security', { title: 'Bump yaml from 2.1.0 to 2.2.0 to fix CVE-2025-12345' }],
    ['security', { labels: ['dependencies', 'security'] }],
    ['security', { title: '[security] Bump yaml from 2.1.0 to 2.2.0', ...touching('pnpm-lock.yaml') }],
    [
      'dependencies',
      {
        title: '[security] Bump yaml from 2.1.0 to 2.2.0',
        ...touching('playground/package.json', 'pnpm-lock.yaml'),
      },
    ],
    [
      'dependencies',
      { title: 'Bump yaml to 2.2.0 to fix CVE-2025-12345', ...touching('docs/requirements.txt') },
    ],
    [
      'security',
      { labels: ['dependencies'], body: '### Alerts\n#### [GHSA-f9xv-q969-pqx4](https://example.com)' },
    ],
    ['dependencies', { body: '<details>\n<summary>Commits</summary>\nFix CVE-2025-12345\n</details>' }],
    ['dependencies', { body: '### Release Notes\n- Fix CVE-2025-12345' }],
    ['dependencies', { body: '[![Score](https://example.com/about-dependabot-security-updates)]' }],
  ])('goes under %s with %j', (category, facts) => {
    expect(sorted('Bump yaml from 2.1.0 to 2.2.0', { ...byBot('dependabot'), ...facts }).category).toBe(
      category,
    )
  })
})

test('a fix is a security fix if it says that it fixes an advisory, not if it mentions one', () => {
  expect(sorted('fix: check hosts', { body: 'Fixes CVE-2025-12345.' }).category).toBe('security')
  expect(sorted('fix: check hosts', { body: 'Broken since the patch for CVE-2025-12345.' }).category).toBe(
    'fix',
  )
  expect(sorted('chore: ignore RUSTSEC-2025-0001').category).toBe('chore')
})

describe('joined bumps', () => {
  const bump = (from, to, rest = '') => `Bump yaml from ${from} to ${to}${rest}`
  /** Numbers the changes from #1, and gives each one's note, or the id that it joins. */
  const joined = (...changes) =>
    joinDependencyBumps(
      changes.map((each, at) => {
        const facts = typeof each === 'string' ? { title: each } : each
        return sorted(facts.title, { pr: at + 1, ...facts })
      }),
    ).map(({ joins, note }) => joins ?? note)

  test('run from the first version to the last, in the first entry', () => {
    expect(
      joined(bump('1.0', '1.1'), 'Bump zod from 3.0 to 4.0', bump('1.1', '1.2'), bump('1.2', '2.0')),
    ).toEqual([bump('1.0', '2.0'), 'Bump zod from 3.0 to 4.0', '#1', '#1'])
  })

  test("take the first version from Renovate's table", () => {
    const first = {
      title: 'Update dependency yaml to v1.1',
      ...byBot('renovate'),
      body: '| yaml | `1.0` -> `1.1` |',
    }
    expect(joined(first, 'Update dependency yaml to v1.2')).toEqual([bump('1.0', '1.2'), '#1'])
  })

  test('go to the bump that fixes an advisory, and still name it', () => {
    expect(joined(bump('1.0', '1.1'), bump('1.1', '1.2', ' (CVE-2025-12345)'), bump('1.2', '1.3'))).toEqual([
      '#2',
      bump('1.0', '1.3', ' (CVE-2025-12345)'),
      '#2',
    ])
  })

  test('take along a follow-up to one of them', () => {
    expect(joined(bump('1.0', '1.1'), bump('1.1', '1.2'), { title: 'Mend it', joins: '#2' })[2]).toBe('#1')
  })

  test('of many dependencies become one line if their titles agree', () => {
    expect(
      joined('Bump the dev group with 2 updates', 'Bump the dev group across 1 directory with 5 updates'),
    ).toEqual(['Bump the dev group', '#1'])
  })

  test.each([
    ['breaks something', { title: bump('1.1', '2.0'), labels: ['breaking'] }],
    ['was left out', { title: bump('1.1', '1.2'), leftOut: 'reverted by #7' }],
    ['has a release note', { title: bump('1.1', '1.2'), body: '```release-note\nReads YAML 1.2\n```' }],
    ['is in another folder', bump('0.1', '0.2', ' in /docs')],
    ['goes back', bump('1.1', '1.0')],
  ])('leave alone a bump that %s', (_, second) => {
    const [first, other] = joined(bump('1.0', '1.1'), second)
    expect(first).toBe(bump('1.0', '1.1'))
    expect(other).not.toBe('#1')
  })
})

describe("the release's own version bump", () => {
  test.each([
    'chore: release v1.1.0',
    'release: v6.2.0',
    'release: create-widget@8.0.2',
    'chore(main): release widget 1.2.0',
    'chore(release): 1.2.0-rc.1 [skip ci]',
    '🔖 Release version 0.9.0',
    'Release 1.2.0 (2026-01-05)',
    'Bump version to 1.3.0',
    'Bump version: 1.2.0 → 1.3.0',
    'v1.2.0',
    'Prepare 1.2.0',
    'Prepare for the 1.2.0 release',
    'chore: prepare widget-macros v2.5.0',
    'Update CHANGELOG.md for 1.2.0',
    'Version Packages (next)',
    '[maven-release-plugin] prepare release widget-1.2.0',
    'Prepare for next development iteration',
    'Back to snapshot',
    'cli: release 1.2.0',
  ])('is left out: %s', (title) => {
    expect(sorted(title)).toMatchObject({ leftOut: "the release's own version bump", dependency: null })
    expect(isReleaseCommit(aChange({ title }))).toBe(true)
  })

  test.each([
    'Release the lock on error',
    'Release memory after 1.5 seconds',
    'Add a --version flag',
    'Fix the version in 1.2.0 archives',
    'Prepare for Python 3.13',
    'Bump yaml version to 2.2.0',
    'Bump minimum Node version to 20.19',
    'Support protocol version 2.0',
    'curl: bump to 8.5.0',
    'chore(deps): bump to 2.0',
    'feat: release notes',
    'Update release notes',
    'release: sign the archives',
    'Revert "Release 1.2.0"',
  ])('is not: %s', (title) => {
    expect(sorted(title).leftOut).toBeNull()
  })

  test('is not a pull request that also brings new code', () => {
    const files = ['a', 'b', 'c'].map((name) => ({ path: `src/${name}.js`, status: 'added' }))
    expect(sorted('Version 2.0', { files }).leftOut).toBeNull()
  })
})
