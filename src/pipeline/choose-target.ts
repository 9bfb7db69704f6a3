import { UsageError } from '../model/errors.ts'
import type { Bump } from '../model/release.ts'
import {
  defaultFamily,
  startCandidates,
  tagMeantBy,
  unfinishedPrereleases,
  type Families,
} from '../versions/families.ts'
import { BUMP_WORDS, nextPrerelease } from '../versions/next.ts'
import { isStable, parseTag, respell, tagRef, type VersionTag } from '../versions/tag.ts'
import type { Project } from './project.ts'

export interface TargetRequest {
  /** A tag, a version or a bump word. By default `auto`. */
  version?: string | undefined
  /** The tag prefix of a monorepo's package, for a version that has none. */
  prefix?: string | null | undefined
  /** Where the range ends if its tag does not exist. By default, the project's head. */
  head?: { revision: string; branch: string | null } | undefined
  /** Choose the next stable version, even in a series of prereleases. */
  rolling?: boolean | undefined
}

/** The release that the notes are for. */
export interface Target {
  /** Null while it depends on the changes. */
  tag: VersionTag | null
  exists: boolean
  /** The bump that was asked for by name. */
  bump: Bump | null
  revision: string
  /** Its branch, unless that is the default one or the tag exists. */
  sideBranch: string | null
  prefix: string
  /** The releases of its family, highest first. */
  family: VersionTag[]
  /** The tags that it may start from, best first, and why the first is the best. */
  candidates: VersionTag[]
  reason: string
}

export async function chooseTarget(
  project: Project,
  request: TargetRequest,
  tags: string[],
  families: Families,
): Promise<Target> {
  const { version = 'auto', prefix = null } = request
  const head = request.head ?? { revision: project.head.sha, branch: project.head.branch }
  const word = BUMP_WORDS.find((each) => each === version.toLowerCase())

  function named(name: string): Target {
    const tag = parseTag(name)
    if (!tag) {
      throw new UsageError(
        `"${version}" is not a version. Give a tag or a version, such as v1.2.0, or one of auto, patch, minor and major.`,
      )
    }
    const exists = tags.includes(name)
    const candidates = startCandidates(tag, families)
    const kind = candidates[0] && !isStable(candidates[0]) ? 'prerelease' : 'stable version'
    return {
      tag,
      exists,
      bump: null,
      revision: exists ? tagRef(name) : head.revision,
      sideBranch: null,
      prefix: tag.prefix,
      family: families.get(tag.family) ?? [],
      candidates,
      reason: `it is the highest ${kind} below ${name}`,
    }
  }

  if (!word) {
    const typed = parseTag(version)
    const isAsTyped = !typed || (tags.includes(version) && prefix === null)
    return named(isAsTyped ? version : tagMeantBy(typed, families, prefix).name)
  }

  const family = defaultFamily(families, prefix)
  const isDefault = head.branch !== null && head.branch === (await project.history.defaultBranch())
  const highestHeld = async (among: VersionTag[]): Promise<VersionTag | undefined> => {
    const found =
      among.length > 0 &&
      (await project.history.firstContained(
        head.revision,
        among.map(({ name }) => tagRef(name)),
      ))
    return among.find(({ name }) => tagRef(name) === found)
  }
  const stable = family.filter(isStable)
  const last = isDefault ? stable[0] : await highestHeld(stable)

  if (word === 'auto' && (!request.rolling || !last)) {
    const series = await highestHeld(unfinishedPrereleases(family, last))
    // A series that a stable release has since passed was given up.
    const isStale =
      series && last && (await project.history.firstContained(tagRef(last.name), [tagRef(series.name)]))
    const next = series && !isStale && respell(series, nextPrerelease(series))
    if (next && !tags.includes(next)) return named(next)
  }
  return {
    tag: null,
    exists: false,
    bump: word === 'auto' ? null : word,
    revision: head.revision,
    sideBranch: isDefault ? null : (head.branch ?? 'HEAD'),
    prefix: family[0]?.prefix ?? prefix ?? '',
    family,
    candidates: last ? stable.slice(stable.indexOf(last)) : [],
    reason: `it is the highest stable version${isDefault ? '' : ` that ${head.branch ?? 'the commit'} contains`}`,
  }
}
