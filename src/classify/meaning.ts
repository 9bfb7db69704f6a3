import { CATEGORIES, type Category } from '../model/category.ts'

/** What a label, a box or a prefix can say of a change. */
export type Meaning = Category | 'breaking' | 'skip'

/** Names as `normalise` leaves them, separated by commas. */
const NAMES: Record<Meaning, string> = {
  security: 'security, sec, security fix, security update, security issue, vulnerability, cve, 安全',
  feature: `feat, feature, features, new feature, new features, feature request, enhancement, enhancements, enh,
    fea, improvement, improvements, added, 新功能, 新增, 功能, 機能追加, 기능`,
  fix: `fix, fixes, fixed, bug, bugs, bugfix, bugfixes, bug fix, bug fixes, hotfix, hot fix, defect, regression,
    crash, confirmed bug, 修复, 修正, 수정`,
  performance: `perf, performance, performance improvement, performance improvements, optimization,
    optimisation, optimizations, speed, 性能`,
  deprecation: 'deprecation, deprecations, deprecated, deprecate, depr',
  docs: `doc, docs, documentation, documentation update, documentation change, documentation changes, docs update,
    documentation content changes, documentation only, docs only, readme, 文档, 문서`,
  dependencies: `deps, dependency, dependencies, deps dev, dev deps, dev dependencies, dependency update,
    dependency updates, dependency upgrade, 依赖`,
  chore: `chore, chores, ci, ci cd, cicd, build, bld, test, tests, testing, tst, e2e, refactor, refactoring,
    refactorings, code refactoring, code refactor, code style, code style update, code quality, lint, cleanup,
    clean up, cln, maintenance, maint, mnt, internal, housekeeping, tooling, infra, infrastructure, tech debt,
    technical debt, build related changes, ci related changes, flake, flaky test, failing test, 重构, 测试`,
  breaking: `breaking, breaking change, breaking changes, breaking api, api break, api breaking, bc break,
    backward incompatible, backwards incompatible, incompatible change, semver major, action required`,
  skip: `skip changelog, changelog skip, no changelog, changelog none, changelog ignore, ignore changelog,
    exclude from changelog, no changelog needed, changelog not needed, changelog not required, skip news,
    skip release notes, skip release note, no release notes, no release note, release note none,
    release notes none, release note skip, release notes skip, ignore for release, ignore for release notes,
    exclude from release notes, not user facing`,
}

const isMeaning = (key: string): key is Meaning => key in NAMES

const MEANINGS = new Map(
  Object.keys(NAMES)
    .filter(isMeaning)
    .flatMap((meaning) => NAMES[meaning].split(/,\s+/).map((name) => [name, meaning] as const)),
)

/** Lower-case words with single spaces, and no emoji or punctuation. */
export const normalise = (name: string): string =>
  (
    name
      .toLowerCase()
      .replace(/(?<![\p{L}\d]):[a-z\d_+-]{1,40}:/gu, ' ')
      .match(/[\p{L}\d]+/gu) ?? []
  ).join(' ')

/** The whole name must match, so `non-breaking`, `debugger` and `needs-docs` mean nothing. */
export const meaningOf = (name: string): Meaning | null => MEANINGS.get(normalise(name)) ?? null

export const isCategory = (meaning: Meaning | null): meaning is Category =>
  meaning !== null && meaning !== 'breaking' && meaning !== 'skip'

/** A label, a box or the like, with what it means. */
export interface Indicator {
  name: string
  meaning: Meaning | null
}

/** Of several signs, the one that names the earliest section. */
export function earliest(signs: readonly Indicator[]): { name: string; category: Category } | null {
  for (const category of CATEGORIES) {
    const sign = signs.find(({ meaning }) => meaning === category)
    if (sign) return { name: sign.name, category }
  }
  return null
}
