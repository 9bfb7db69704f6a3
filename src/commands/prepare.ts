import { isListed } from '../model/change.ts'
import { DraftwrightError } from '../model/errors.ts'
import type { Release } from '../model/release.ts'
import { applyEdits } from '../extras/prepare/apply.ts'
import { openCheckout } from '../extras/prepare/checkout.ts'
import { findVersions } from '../extras/prepare/find-versions.ts'
import { atLeastAsStated, taggedLike } from '../extras/prepare/untagged.ts'
import { planRelease } from '../extras/prepare/plan-release.ts'
import type { FileEdit } from '../extras/prepare/plan.ts'
import { pullRequestBody, pullRequestTitle } from '../extras/prepare/pull-request.ts'
import { ownVersions } from '../extras/prepare/set-versions.ts'
import { BUMP_WORDS } from '../versions/next.ts'
import { parseTag } from '../versions/tag.ts'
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

  const releases: Release[] = []
  for (const family of prefixes.length > 0 ? prefixes : [undefined]) {
    const range = await chooseRange(project, { ...request, family })
    const release = await collectRelease(project, range, { readsChangelog: false })
    const isWanted = release.changes.some(isListed) || (word !== 'auto' && prefixes.length < 2)
    if (!isWanted) {
      log.info(`Nothing to release since ${release.previousTag ?? 'the first commit'}.`)
      continue
    }
    const place = await packages.placeOf(release.tag, request.paths)
    const versions = ownVersions(
      findVersions(checkout, place, config),
      parseTag(release.previousTag ?? '')?.version ?? null,
    )
    const isTagged = taggedLike(release.tag, tags)
    const stated =
      word === 'auto' ? versions.map(({ version }) => version).filter((each) => !isTagged(each)) : []
    const date = release.tagExists ? release.date : new Date().toISOString().slice(0, 10)
    const settled = { ...atLeastAsStated(release, stated), date }
    // Before the next package is read, whose manifest this may edit.
    planRelease(checkout, { release: settled, folder: place.folder, versions, isTagged }, { config, log })
    releases.push(settled)
  }

  const edits = checkout.edits()
  if (!request.dryRun) applyEdits(directory, edits)
  if (releases.length === 0) return { releases, edits, title: '', body: '' }
  return { releases, edits, title: pullRequestTitle(releases), body: pullRequestBody(releases, config) }
}
