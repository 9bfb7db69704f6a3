import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import semver from 'semver'
import { bumpFor } from '../../src/versions/bump.ts'
import { readFamilies, startCandidates, tagMeantBy } from '../../src/versions/families.ts'
import { nextOnBranch, nextPrerelease, nextVersion } from '../../src/versions/next.ts'
import { compareTags, compareVersions } from '../../src/versions/order.ts'
import { isStable, parseTag, respell } from '../../src/versions/tag.ts'
import { aClassifiedChange } from '../support/builders.ts'

const TODAY = new Date('2026-03-07T10:00:00Z')
const familyOf = (...names) => [...readFamilies(names).values()][0]

describe('reading a tag', () => {
  test.each([
    ['v1.2.3', '*', '1.2.3', true],
    ['1.2', '*', '1.2', true],
    ['1.2.3.4', '*', '1.2.3.4', true],
    ['v1.30.1+k3s2', '*', '1.30.1+k3s2', true],
    ['v2026.02.03.1', '*', '2026.02.03.1', true],
    ['v0.5.3b', '*', '0.5.3b', true],
    ['1.2.3.post1', '*', '1.2.3.post1', true],
    ['v1.2.3-hotfix.2', '*', '1.2.3-hotfix.2', true],
    ['5.3.1.Final', '*', '5.3.1.Final', true],
    ['2.4.0b1', '*', '2.4.0b1', false],
    ['2.4.0.dev3', '*', '2.4.0.dev3', false],
    ['v6.0.0-M1', '*', '6.0.0-M1', false],
    ['v1.0.0-0', '*', '1.0.0-0', false],
    ['1.0-SNAPSHOT', '*', '1.0-SNAPSHOT', false],
    ['v1.0.0-nightly-20260105-1a2b3c4', '*', '1.0.0-nightly-20260105-1a2b3c4', false],
    ['client_v2.9.0', 'client_*', '2.9.0', true],
    ['pkg/v1.0.0', 'pkg/*', '1.0.0', true],
    ['@scope/pkg@1.0.0-next.4', '@scope/pkg@*', '1.0.0-next.4', false],
    ['argo-cd-7.0.0', 'argo-cd-*', '7.0.0', true],
    ['log4j2-2.1.0', 'log4j2-*', '2.1.0', true],
    ['go1.21.0', 'go*', '1.21.0', true],
    ['v1.2.0-develop.2', '*', '1.2.0-develop.2', false],
    ['v1.2.0-new-login.3', '*', '1.2.0-new-login.3', false],
    ['v1.2.0-ios-develop.2', '*-ios', '1.2.0-develop.2', false],
    ['v1.2.0-android.2', '*-android', '1.2.0', true],
    ['v1.2.0-alpine3.18', '*-alpine3.18', '1.2.0', true],
    ['v1.2.0-patch.1', '*', '1.2.0-patch.1', true],
    ['v.1.2.5', '*', '1.2.5', true],
    ['vv1.2.5', '*', '1.2.5', true],
    ['cli-v.1.2.5', 'cli-*', '1.2.5', true],
    ['v4.1.0-ios', '*-ios', '4.1.0', true],
    ['v4.1.0-android', '*-android', '4.1.0', true],
    ['v4.1.0-ios-beta.1', '*-ios', '4.1.0-beta.1', false],
    ['v4.1.0-rc.1-arm64', '*-arm64', '4.1.0-rc.1', false],
  ])('%s is of the family %s and the version %s', (name, family, version, stable) => {
    const tag = parseTag(name)
    expect([tag.family, tag.version, isStable(tag)]).toEqual([family, version, stable])
  })

  test.each([
    'nightly',
    'latest',
    'deploy-2026-01-05',
    'build-123',
    'v1.2.x',
    'next please',
    '--all',
    'v1.0.0..v2.0.0',
    '',
  ])('"%s" is not a version', (name) => expect(parseTag(name)).toBeNull())
})

describe('ordering tags', () => {
  test('goes by version, stage, revision and build', () => {
    const ascending = [
      'v1.9.9',
      'v1.9.10',
      '1.10.0.dev1',
      '1.10.0a1',
      'v1.10.0-beta',
      'v1.10.0-beta.2',
      'v1.10.0-M1',
    ]
    ascending.push(
      'v1.10.0-rc9',
      'v1.10.0-rc.10',
      'v1.10.0-rc11',
      'v1.10.0',
      'v1.10.0a',
      'v1.10.0b',
      '1.10.0.1',
      'v1.11+k3s2',
      'v1.11+k3s10',
    )
    const sorted = ascending.toReversed().map(parseTag).sort(compareTags)
    expect(sorted.map((tag) => tag.name)).toEqual(ascending)
  })

  test('agrees with SemVer on what is valid SemVer', () => {
    const identifier = fc.constantFrom('alpha', 'beta', 'dev', 'rc', 'RC', 'x', '0', '2', '11')
    const version = fc
      .tuple(
        fc.constantFrom('1.0.0', '1.0.2', '1.0.10'),
        fc.constantFrom('alpha', 'beta', 'dev', 'next', 'rc', 'SNAPSHOT', '1'),
        fc.array(identifier, { maxLength: 2 }),
      )
      .map(([core, stage, rest]) => `${core}-${[stage, ...rest].join('.')}`)
    const property = fc.property(version, version, (a, b) => {
      const order = compareVersions(parseTag(`v${a}-ios`), parseTag(`v${b}-ios`))
      expect(Math.sign(order)).toBe(semver.compare(a, b))
    })
    fc.assert(property, { seed: 5, numRuns: 300 })
  })

  test('is total, and the same whatever order they come in', () => {
    const name = fc
      .tuple(
        fc.constantFrom('', 'v'),
        fc.array(fc.constantFrom('0', '1', '02', '2', '10'), { minLength: 2, maxLength: 4 }),
        fc.constantFrom(
          ...['', '', 'a', 'b1', '.post1', '.dev2', '-1', '-01', '-M1', '-dev', '-dev2', '-beta.x'],
          ...['-rc', '-rc.1', '-rc1', '-rc.2', '-rc9', '-rc.10', '-rc10', '-RC.3', `-rc${'.1a'.repeat(70)}`],
        ),
        fc.constantFrom('', '', '+k3s2', '+k3s10'),
      )
      .map(([v, numbers, tail, build]) => v + numbers.join('.') + tail + build)
    const property = fc.property(fc.uniqueArray(name, { minLength: 3, maxLength: 12 }), (names) => {
      const sorted = names.map(parseTag).sort(compareTags)
      expect(names.toReversed().map(parseTag).sort(compareTags)).toEqual(sorted)
      const isBelowAllLater = (tag, at) =>
        sorted.slice(at + 1).every((later) => compareTags(tag, later) < 0 && compareTags(later, tag) > 0)
      expect(sorted.every(isBelowAllLater)).toBe(true)
    })
    fc.assert(property, { seed: 3, numRuns: 300 })
  })
})

describe('the tag to start from', () => {
  test.each([
    ['v1.1.0', 'v1.0.0', ['v1.0.0', 'v1.1.0-rc.1', 'v1.2.0']],
    ['v1.1.0-rc.10', 'v1.1.0-rc.9', ['v1.0.0', 'v1.1.0-rc.9']],
    ['v1.2.0-rc.1', 'v1.0.0', ['v1.0.0', 'v1.1.0-rc.9']],
    ['v0.2.0-preview.1', 'v0.1.0-preview.7', ['v0.1.0-preview.7']],
    ['0.10.0', 'v0.9.0', ['v0.9.0', 'nightly']],
    ['v1.2.1', 'v1.2.0', ['v1', 'v1.2', 'v1.2.0']],
    ['4.2.1', '4.2', ['4.1.9', '4.2']],
    ['v1.2.6', 'v.1.2.5', ['v1.2.4', 'v.1.2.5']],
    ['v1.2.0-ios.10', 'v1.2.0-ios.9', ['v1.1.0-ios.1', 'v1.2.0-ios.9']],
    ['v1.1.0-develop.1', 'v1.0.0', ['v1.0.0']],
    ['v256', 'v255', ['v254', 'v255']],
    ['v1.30.1+k3s10', 'v1.30.1+k3s2', ['v1.30.1+k3s1', 'v1.30.1+k3s2']],
    ['v4.1.0-ios', 'v4.0.0-ios', ['v4.0.0-ios', 'v4.0.5-android', 'v4.0.6']],
    ['v1.0.0', undefined, ['1.0.0', 'v1.0.0-rc.1', 'cli-v0.9.0']],
  ])('for %s is %s', (tag, previous, tags) => {
    expect(startCandidates(parseTag(tag), readFamilies([tag, ...tags]))[0]?.name).toBe(previous)
  })
})

describe('a typed version', () => {
  test.each([
    ['1.2.0', ['v1.2.0'], 'v1.2.0', true],
    ['v1.2.0', ['1.2.0'], '1.2.0', true],
    ['1.2.0', ['release-1.2.0'], 'release-1.2.0', true],
    ['1.3.0', ['v1.2.0', 'cli-v1.3.0'], 'v1.3.0', false],
    ['1.3.0', ['v1.2.4', 'v.1.2.5'], 'v1.3.0', false],
    ['v1.3.0', ['1.2.0'], 'v1.3.0', false],
  ])('%s among %j means %s', (typed, tags, name, exists) => {
    expect(tagMeantBy(parseTag(typed), readFamilies(tags), null)).toEqual({ name, exists })
  })
})

test.each([
  [{}, 'minor'],
  [{ folded: 'it looks internal', evidence: 'words' }, 'patch'],
  [{ folded: 'it brings no note', evidence: 'label' }, 'minor'],
  [{ category: 'fix', moreNotes: [{ category: 'deprecation' }] }, 'minor'],
])('a feature with %j asks for a %s bump', (facts, bump) =>
  expect(bumpFor(aClassifiedChange(facts), parseTag('1.0.0'))).toBe(bump),
)

describe('the next version', () => {
  test.each([
    [['v1.2.3'], 'patch', 'v1.2.4'],
    [['1.2.3'], 'minor', '1.3.0'],
    [['pkg/v1.2.3'], 'major', 'pkg/v2.0.0'],
    [['v1.2'], 'minor', 'v1.3'],
    [['v1.2'], 'patch', 'v1.2.1'],
    [['1.2.3.0'], 'patch', '1.2.4.0'],
    [['v4.0.0-ios'], 'minor', 'v4.1.0-ios'],
    [['v0.5.3b'], 'none', 'v0.5.4'],
    [['v2026.02.03'], 'minor', 'v2026.03.07'],
    [['v2026.03.07'], 'patch', 'v2026.03.07.1'],
    [['v2026.03.07.1', 'v2026.03.07'], 'major', 'v2026.03.07.2'],
    [['2026.2.5', '2026.2.0'], 'minor', '2026.3.0'],
    [['2026.3.5', '2026.3.0'], 'minor', '2026.3.6'],
    [['25.04'], 'patch', '26.03'],
    [['20260203.1', '20260203'], 'patch', '20260307'],
    [['20260307'], 'minor', '20260307.1'],
  ])('after %j with a %s bump is %s', (tags, bump, next) => {
    const family = familyOf(...tags)
    expect(respell(family[0], nextVersion(family[0], bump, family, TODAY))).toBe(next)
  })

  test.each([
    ['v1.2.0-rc.9', '1.2.0-rc.10'],
    ['2.4.0b1', '2.4.0b2'],
    ['v1.2.0-beta', '1.2.0-beta.1'],
  ])('after the prerelease %s is %s', (tag, next) => expect(nextPrerelease(parseTag(tag))).toBe(next))

  test.each([
    ['3.6.x', ['3.6.0'], '3.6.1'],
    ['maintenance', ['3.7.0', '3.6.0'], '3.6.1'],
    ['release/3.7', ['3.6.0'], '3.7.0'],
  ])('with a feature on the branch %s, among %j, is %s', (branch, tags, next) => {
    expect(nextOnBranch(branch, parseTag('3.6.0'), 'minor', familyOf(...tags), TODAY)).toBe(next)
  })
})
