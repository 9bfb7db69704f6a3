import { descendantsOf, tipsOf } from '../changes/graph.ts'
import type { PathScope } from '../changes/paths.ts'
import { drafterTagPrefix } from '../config/release-drafter/rules.ts'
import { UnknownRevisionError } from '../history/history.ts'
import { UsageError } from '../model/errors.ts'
import type { Commit } from '../model/history.ts'
import { readFamilies, tagMeantBy, unfinishedPrereleases, type Families } from '../versions/families.ts'
import { compareVersions } from '../versions/order.ts'
import { isStable, parseTag, tagRef, type VersionTag } from '../versions/tag.ts'
import { chooseTarget, type Target, type TargetRequest } from './choose-target.ts'
import { findLetteredAlphas } from './lettered-tags.ts'
import { readLayout, releaseScope, withEarlierFolder } from './package-paths.ts'
import type { Project } from './project.ts'
import { movesWithPatches } from './pushed-tag.ts'

export interface RangeRequest extends TargetRequest {
  previous?: string | undefined
  /** Globs, in place of the package's. */
  paths?: string[] | undefined
}

export interface Start {
  /** As people call it. */
  name: string
  sha: string
  reason: string
  /** A person named it. */
  isGiven: boolean
}

export interface ChosenRange extends PathScope {
  target: Target
  /** Null for a first release. */
  start: Start | null
  lastStable: VersionTag | null
  /** The highest prerelease within a range whose version is yet to be chosen. */
  series: VersionTag | null
  /** No other family has this version or the previous one, so a heading with such a number is about this package. */
  hasOwnNumbers: boolean
  head: Commit
  commits: Commit[]
}

type Started = Pick<ChosenRange, 'start' | 'commits'>

/** One query's worth. The real successor of a mistaken tag is among the versions just below it. */
const MOST_TAGS_RESOLVED = 100

/** Settles both ends of the range, and lists its commits. */
export async function chooseRange(project: Project, request: RangeRequest): Promise<ChosenRange> {
  const { history, log } = project
  log.progress('Choosing the range')
  const tags = await history.tags()
  const { version = '' } = request
  const isPlainTag = tags.includes(version)
  const revision = isPlainTag ? tagRef(version) : (request.head?.revision ?? project.head.sha)
  const [layout, alphas] = await Promise.all([
    readLayout(project, tags, parseTag(version), revision),
    findLetteredAlphas(history, tags),
  ])
  const families = readFamilies(
    tags.filter((name) => name === version || !alphas.has(name)),
    layout?.projectPrefixes,
  )
  const prefix = request.prefix ?? (isPlainTag ? null : drafterTagPrefix(await project.config()))
  const target = await chooseTarget(project, { ...request, prefix }, tags, families)

  const given =
    request.previous === undefined ? null : findNamedStart(request.previous, target, tags, families)
  const prereleases = target.tag
    ? []
    : unfinishedPrereleases(target.family, target.candidates[0]).slice(0, MOST_TAGS_RESOLVED)
  const [{ start, commits }, prereleaseShas, scope] = await Promise.all([
    given ? takeStart(project, given, target) : findStart(project, target),
    history.resolve(prereleases.map(({ name }) => tagRef(name))),
    request.paths?.length ? null : releaseScope(project, target, families, layout),
  ])
  log.info(
    start
      ? `Starting from ${start.name}: ${start.reason}.`
      : 'No earlier version is tagged, so the notes cover all history.',
  )

  const [head] = commits.length > 0 ? tipsOf(commits) : await headCommit(project, target.revision)
  if (!head) throw new UnknownRevisionError(target.revision)
  const passedOver = given ? 0 : target.candidates.findIndex(({ name }) => name === start?.name)
  const lastStable = target.candidates.slice(Math.max(0, passedOver)).find(isStable) ?? null
  const series = prereleases.find((_, at) => commits.some(({ sha }) => sha === prereleaseShas[at])) ?? null
  const paths: PathScope = scope
    ? await withEarlierFolder(project, scope, target, start)
    : { paths: request.paths ?? [], pathsFrom: 'user' }
  const hasOwnNumbers = !isSharedVersion(target, families)
  return { target, start, lastStable, series, hasOwnNumbers, head, commits, ...paths }
}

const isSharedVersion = ({ tag, candidates: [previous], prefix }: Target, families: Families): boolean =>
  [...families.values()]
    .flat()
    .some((other) => other.prefix !== prefix && [tag?.version, previous?.version].includes(other.version))

async function headCommit({ history }: Project, revision: string): Promise<Commit[]> {
  const [sha] = await history.resolve([revision])
  return sha ? history.commits([sha]) : []
}

function findNamedStart(
  previous: string,
  target: Target,
  tags: string[],
  families: Families,
): { name: string; revision: string } {
  const typed = parseTag(previous)
  const name =
    tags.includes(previous) || !typed ? previous : tagMeantBy(typed, families, target.prefix || null).name
  return tags.includes(name) ? { name, revision: tagRef(name) } : { name: previous, revision: previous }
}

async function takeStart(
  { history }: Project,
  { name, revision }: { name: string; revision: string },
  target: Target,
): Promise<Started> {
  const [[sha], { commits, mergeBase }] = await Promise.all([
    history.resolve([revision]),
    history.range(revision, target.revision),
  ])
  if (!sha) throw new UnknownRevisionError(name)

  const previous = target.family.find((tag) => tag.name === name)
  const isHigher = previous && target.tag && compareVersions(previous, target.tag) >= 0
  const isAncestor = mergeBase === sha
  // A higher version may be an ancestor: a mistaken tag, or one from before the project changed its numbering.
  const isLater = commits.length === 0 ? isHigher || !isAncestor : isHigher && !isAncestor
  if (isLater) {
    throw new UsageError(
      `The previous version, ${name}, does not come before ${target.tag?.name ?? 'the commit to release'}. Give an earlier tag as \`previous\`, or leave it out.`,
    )
  }
  return { start: { name, sha, reason: 'it was named as the start', isGiven: true }, commits }
}

/**
 * Starts from the best candidate, unless a lower version was tagged after it on the way here: then it was a mistake.
 * An older line's release that was merely merged in does not follow it, and so does not count.
 */
async function findStart({ history }: Project, target: Target): Promise<Started> {
  let { candidates, reason } = target
  for (;;) {
    const [best, ...lower] = candidates
    if (!best) return { start: null, ...(await history.range(null, target.revision)) }
    const [{ commits, mergeBase }, [sha, ...shas], isMovingTag] = await Promise.all([
      history.range(tagRef(best.name), target.revision),
      history.resolve(candidates.slice(0, MOST_TAGS_RESOLVED).map(({ name }) => tagRef(name))),
      movesWithPatches(history, best, target.family),
    ])
    if (!sha) throw new UnknownRevisionError(best.name)
    if (isMovingTag) {
      candidates = lower
      continue
    }
    const after =
      mergeBase === null ? new Set(commits.map((commit) => commit.sha)) : descendantsOf([mergeBase], commits)
    // A second tag on the very commit, as some projects make for a Go module, is the same release.
    if (target.exists) for (const tip of tipsOf(commits)) after.delete(tip.sha)
    const later = shas.findIndex((other) => other !== null && after.has(other))
    if (later < 0) return { start: { name: best.name, sha, reason, isGiven: false }, commits }
    candidates = lower.slice(later)
    reason = `it was tagged after ${best.name}, which seems to be tagged by mistake`
  }
}
