import { isMerge } from '../changes/landing.ts'
import { firstContributions } from '../changes/newcomers.ts'
import type { Config } from '../config/config.ts'
import { drafterBump, drafterTag } from '../config/release-drafter/rules.ts'
import { packageNameOf } from '../manifests/package-folder.ts'
import { DraftwrightError } from '../model/errors.ts'
import type { Commit } from '../model/history.ts'
import { orWarn } from '../model/log.ts'
import type { Bump, Release } from '../model/release.ts'
import { leaveOutHidden } from '../notes/placement.ts'
import { count } from '../text/phrases.ts'
import { ignoreUnhandled, lazy } from '../text/promises.ts'
import { adviseBump } from '../versions/bump.ts'
import { nextOnBranch, nextPrerelease, nextVersion } from '../versions/next.ts'
import { compareNumbers } from '../versions/order.ts'
import { isStable, parseTag, respell, type VersionTag } from '../versions/tag.ts'
import { chooseRange, type ChosenRange, type RangeRequest } from './choose-range.ts'
import { firstTimerFinder } from './find-newcomers.ts'
import { sortChanges } from './collect-changes.ts'
import { packagePaths } from './package-paths.ts'
import { readLaterCommits } from './later-commits.ts'
import { listChanges } from './list-changes.ts'
import type { Project } from './project.ts'

export interface ReleaseRequest extends RangeRequest {
  /** Globs, in place of the package's. */
  paths?: string[] | undefined
}

/** A range whose ends are settled, with the look-ups that several steps share. */
export interface OpenRange extends ChosenRange {
  /** What its tag's package ships. */
  packageGlobs: () => Promise<string[]>
  /** The first commits that the branch holds beyond the range. Null if they could not be read. */
  laterCommits: () => Promise<Commit[] | null>
}

export async function gatherRelease(project: Project, request: ReleaseRequest): Promise<Release> {
  return describeRelease(project, withLookups(project, await chooseRange(project, request), request.paths))
}

export function withLookups(project: Project, range: ChosenRange, paths: string[] = []): OpenRange {
  return {
    ...range,
    packageGlobs: lazy(async () =>
      paths.length > 0 ? paths : packagePaths(project, range.target.prefix, range.head.sha),
    ),
    laterCommits: lazy(() =>
      orWarn(
        readLaterCommits(project, range.target.revision),
        project.log,
        'The commits after the release were not read',
      ),
    ),
  }
}

export async function describeRelease(project: Project, range: OpenRange): Promise<Release> {
  const { target, start, lastStable, head, commits } = range
  project.log.progress(`Reading ${count(commits.length, 'commit')}`)
  if (project.history.source === 'clone') {
    // git works on these while the changes are put together.
    void ignoreUnhandled(
      project.history.changedFiles(commits.flatMap((commit) => (isMerge(commit) ? [] : commit.sha))),
    )
    if (start) void ignoreUnhandled(project.history.haveAuthored(start.sha, []))
  }
  const findFirstTimers = firstTimerFinder(project, range)
  const [listed, paths, config] = await Promise.all([
    listChanges(project, { commits, start, laterCommits: async () => (await range.laterCommits()) ?? [] }),
    range.packageGlobs(),
    project.config,
  ])

  project.log.progress(`Sorting ${count(listed.length, 'change')}`)
  const firstTimers = ignoreUnhandled(findFirstTimers(listed))
  const changes = leaveOutHidden(await sortChanges(project, listed, { paths, tag: target.tag }), config)

  const advice = adviseBump(changes, lastStable ?? target.tag)
  const bump = drafterBump(changes, config) ?? advice.bump
  const tag = target.tag ?? nextTag(range, target.bump ?? bump, config)
  return {
    repository: project.repository,
    tag: tag.name,
    version: tag.version,
    tagExists: target.exists,
    prerelease: !isStable(tag),
    head: head.sha,
    date: head.committedAt.slice(0, 10),
    previousTag: start?.name ?? null,
    previousReason: start?.reason ?? 'no earlier version is tagged',
    lastStable: lastStable?.name ?? null,
    bump,
    bumpedBy: bump === advice.bump ? advice.bumpedBy : [],
    nextVersion: advisedVersion(range, target.bump ?? bump),
    changes,
    newcomers: firstContributions(await firstTimers, changes),
  }
}

function advisedVersion({ target, start, lastStable, series }: ChosenRange, bump: Bump): string {
  const { sideBranch, family, tag } = target
  const previous = family.find(({ name }) => name === start?.name)
  if (tag && !isStable(tag) && previous && !isStable(previous)) return nextPrerelease(previous)
  const version =
    sideBranch && lastStable && !target.bump
      ? nextOnBranch(sideBranch, lastStable, bump, family, new Date())
      : nextVersion(lastStable, bump, family, new Date())
  // Its prereleases have promised a version already.
  const advised = parseTag(version)
  return series && advised && !target.bump && compareNumbers(series, advised) > 0
    ? series.numbers.join('.')
    : version
}

/** The tag for the next version, spelt like the last. */
function nextTag(range: ChosenRange, bump: Bump, config: Config): VersionTag {
  const version = advisedVersion(range, bump)
  const model = range.lastStable ?? range.target.family[0]
  const name =
    drafterTag(version, config) ?? (model ? respell(model, version) : `${range.target.prefix}v${version}`)
  const tag = parseTag(name)
  if (!tag)
    throw new DraftwrightError(
      `The next tag would be "${name}", which is no version. Check \`tag-template\`, or give a version.`,
    )
  if (range.target.family.some((other) => other.name === name)) {
    throw new DraftwrightError(
      `The next tag would be ${name}, which exists already. Give the version that you mean.`,
    )
  }
  return tag
}

/** The folder that holds the package's manifests and changelog: that of its first glob. Empty for the root. */
export async function packageFolder(range: OpenRange): Promise<string> {
  if (packageNameOf(range.target.prefix) === '') return ''
  const glob = (await range.packageGlobs()).find((each) => !each.startsWith('!')) ?? ''
  return glob.replace(/^\.?\//, '').replace(/(?:^|\/)[^/]*[*?{].*$|\/$/, '')
}
