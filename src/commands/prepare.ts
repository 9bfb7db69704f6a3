import { readIfValid } from '../manifests/manifest.ts'
import { isListed } from '../model/change.ts'
import { DraftwrightError } from '../model/errors.ts'
import type { Release } from '../model/release.ts'
import { applyEdits } from '../extras/prepare/apply.ts'
import { openCheckout } from '../extras/prepare/checkout.ts'
import { findVersions, type FoundVersion } from '../extras/prepare/find-versions.ts'
import { type Planned, planRelease } from '../extras/prepare/plan-release.ts'
import type { FileEdit } from '../extras/prepare/plan.ts'
import { pullRequestBody, pullRequestTitle } from '../extras/prepare/pull-request.ts'
import { atLeastAsStated, familyOf, versionsSetByHand } from '../extras/prepare/set-versions.ts'
import { BUMP_WORDS } from '../versions/next.ts'
import { decodeText } from '../text/decode.ts'
import type { VersionTag } from '../versions/tag.ts'
import { isUnderWay } from '../manifests/spelling.ts'
import { unique } from '../text/collections.ts'
import { chooseRange } from '../pipeline/choose-range.ts'
import { collectRelease } from '../pipeline/collect-release.ts'
import { packagesOf } from '../extras/prepare/packages.ts'
import type { Project } from '../pipeline/project.ts'

interface PrepareRequest {
  /** A tag, a version or a bump word. */
  version: string
  previous?: string | undefined
  paths?: string[] | undefined
  dryRun: boolean
}

interface Prepared {
  /** One for each package. None if there is nothing to release. */
  releases: Release[]
  edits: FileEdit[]
  /** The tags for which no file was given a version. */
  unversioned: string[]
  /** What is left to a person, as plain text. */
  todo: string[]
  /** Of the release pull request. Empty if there is nothing to release. */
  title: string
  body: string
}

/** Edits the checkout for a release: all is planned first, and then applied unless this is a dry run. */
export async function prepare(project: Project, request: PrepareRequest): Promise<Prepared> {
  const { directory, history, log } = project
  if (directory === null)
    throw new DraftwrightError(
      'prepare edits files, and there is no checkout here. Run it in a work tree; in a workflow, after actions/checkout.',
    )
  const [config, tags, tracked] = await Promise.all([
    project.config(),
    history.tags(),
    history.listFiles(project.head.sha),
  ])
  const checkout = openCheckout(directory, tracked)
  const packages = packagesOf(project, checkout, tags)
  const word = BUMP_WORDS.find((each) => each === request.version.toLowerCase())
  const isForAll = word !== undefined && request.previous === undefined && request.paths === undefined
  const prefixes = isForAll ? await packages.prefixes() : []

  const planned: Planned[] = []
  for (const prefix of prefixes.length > 0 ? prefixes : [undefined]) {
    const range = await chooseRange(project, { ...request, prefix })
    // A guessed folder that no change touches is normally taken for a wrong guess, and nothing is filtered. Here it
    // means that this package has nothing to release, so the folder counts as given.
    const isOneOfSeveral = prefixes.length > 1 && range.pathsFrom !== 'other tags'
    const release = await collectRelease(project, isOneOfSeveral ? { ...range, pathsFrom: 'user' } : range)
    const isWanted = release.changes.some(isListed) || (word !== 'auto' && prefixes.length < 2)
    if (!isWanted) {
      log.info(`Nothing to release since ${release.previousTag ?? 'the first commit'}.`)
      continue
    }
    const place = await packages.placeOf(release.tag, request.paths)
    const found = findVersions(checkout, place, config)
    const family = familyOf(release.tag, tags)
    const settled: Release = {
      ...atLeastAsStated(release, word === 'auto' ? versionsSetByHand(found, family) : []),
      date: release.tagExists ? release.date : new Date().toISOString().slice(0, 10),
      // The changelog keeps what people wrote in it, so the notes here are only the changes.
      writtenSection: null,
    }
    const uncommitted = await uncommittedVersions(project, found, family)
    // Before the next package is read, whose manifest this may edit.
    planned.push(
      planRelease(checkout, { release: settled, place, found, uncommitted, family }, { config, log }),
    )
  }

  const edits = checkout.edits()
  if (!request.dryRun) applyEdits(directory, edits)
  const releases = planned.map(({ release }) => release)
  const todo = planned.flatMap((each) => each.todo)
  const hasChangelog = planned.some((each) => each.hasChangelog)
  return {
    releases,
    edits,
    unversioned: planned.flatMap(({ release, hasVersion }) => (hasVersion ? [] : release.tag)),
    todo,
    title: releases.length === 0 ? '' : pullRequestTitle(releases),
    body: releases.length === 0 ? '' : pullRequestBody(releases, config, { todo, hasChangelog }),
  }
}

/** The versions that have replaced ours since the last commit, as after an earlier run in the same checkout. */
async function uncommittedVersions(
  { history, head }: Project,
  found: FoundVersion[],
  family: VersionTag[],
): Promise<string[]> {
  const committed = await history.readFiles(head.sha, unique(found.map(({ path }) => path)))
  return found.flatMap(({ path, version }) => {
    const bytes = committed.get(path)
    const before = (bytes && readIfValid(path, decodeText(bytes).text)?.declarations) ?? []
    const wasOurs = before.some(
      (each) => isUnderWay(each.version) || family.some((tag) => each.states(tag.version)),
    )
    return wasOurs && !before.some((each) => each.version === version) ? version : []
  })
}
