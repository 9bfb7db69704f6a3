// A result that is probably not what the maintainer wanted gets a warning, with its likely cause and the input that
// fixes it.
import { isMerge } from '../changes/landing.ts'
import { isListed, type Change } from '../model/change.ts'
import { shortSha, type Commit } from '../model/history.ts'
import { orWarn } from '../model/log.ts'
import { groupBy } from '../text/collections.ts'
import { count, nameSome } from '../text/phrases.ts'
import { compareVersions } from '../versions/order.ts'
import { isStable, parseTag } from '../versions/tag.ts'
import type { ChosenRange } from './choose-range.ts'
import type { Project } from './project.ts'

/** How many earlier tags show whether the project publishes a release for each. */
const TAGS_COMPARED = 4

export async function warnOfStrangeResult(
  project: Project,
  range: ChosenRange,
  changes: readonly Change[],
): Promise<void> {
  const { history, log } = project
  const releases = await orWarn(
    project.releases(),
    log,
    'The previous tag was not compared with the releases',
  )
  const published = (releases ?? []).flatMap(({ tag, isDraft }) => (isDraft ? [] : tag))
  const earlier = range.start
    ? undefined
    : findEarlierRelease(range, [...published, ...(await history.tags())])
  if (earlier !== undefined) {
    const tag = range.target.tag?.name ?? 'the next tag'
    const message = `The notes cover all history, although ${earlier} exists. No earlier tag has the same prefix and suffix as ${tag}, or none is on this branch. If this is not a first release, set the \`previous\` input to the tag to start from.`
    // A package that a manifest names has a first release of its own.
    if (range.paths.length > 0 && range.pathsFrom === 'manifest') log.notice(message)
    else log.warn(message)
  }
  const warnings = [
    unpublishedStart(range, new Set(published)),
    nothingListed(range, changes),
    misplacedCommits(range.commits, changes),
  ]
  for (const warning of warnings) if (warning !== null) log.warn(warning)
}

/** A tag that could be an earlier release. The release's own prereleases and later versions are not. */
function findEarlierRelease({ target }: ChosenRange, names: string[]): string | undefined {
  const family = new Set(target.family.map(({ name }) => name))
  return names.find((name) => {
    const tag = parseTag(name)
    if (!tag || name === target.tag?.name) return false
    return !family.has(name) || (isStable(tag) && (!target.tag || compareVersions(tag, target.tag) < 0))
  })
}

function unpublishedStart({ start, target }: ChosenRange, published: Set<string>): string | null {
  const at = target.family.findIndex(({ name }) => name === start?.name)
  const previous = target.family[at]
  if (!previous || start?.isGiven || published.has(previous.name)) return null
  const before = target.family
    .slice(at + 1)
    .filter((tag) => isStable(tag) === isStable(previous))
    .slice(0, TAGS_COMPARED)
  const released = before.filter(({ name }) => published.has(name))
  const [last] = released
  if (!last || released.length * 2 < before.length) return null
  return `The notes start from ${previous.name}, which has no published release, although the tags before it have one. If ${previous.name} never came out, its changes are missing here: set the \`previous\` input to ${last.name}.`
}

function nothingListed({ commits, start }: ChosenRange, changes: readonly Change[]): string | null {
  if (commits.length === 0 || changes.some(isListed)) return null
  const reasons = changes.map(({ id, leftOut }) => `${id} (${leftOut ?? ''})`)
  const cause =
    reasons.length > 0 ? `Every change is left out: ${nameSome(reasons, 3)}.` : 'All are merge commits.'
  return `The notes say that nothing is new, although the range has ${count(commits.length, 'commit')}${start ? ` since ${start.name}` : ''}. ${cause} If something is missing, check the \`previous\` and \`paths\` inputs, and \`exclude\` in the config.`
}

/** Every commit, merge commits aside, must be in exactly one change. Anything else is a bug of ours. */
export function misplacedCommits(commits: readonly Commit[], changes: readonly Change[]): string | null {
  const placed = groupBy(
    changes.flatMap((change) => change.commits),
    ({ sha }) => sha,
  )
  const wrong = commits.filter((commit) => !isMerge(commit) && placed.get(commit.sha)?.length !== 1)
  if (wrong.length === 0) return null
  const shas = wrong.map(({ sha }) => shortSha(sha))
  return `The notes may miss or repeat ${count(wrong.length, 'commit')}: ${nameSome(shas, 5)}. Check them by hand, and please report this as a bug in Draftwright.`
}
