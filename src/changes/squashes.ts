// A squashed branch is one commit. Its message, and the commits of its pull request, still tell what it brought.
import type { Change } from '../model/change.ts'
import { shortSha, type Commit, type PullRequest } from '../model/history.ts'
import { uniqueBy } from '../text/collections.ts'
import { CARRIES_OTHERS, describeSquashed } from './describe.ts'
import { isLongLived } from './graph.ts'
import { isCarryingTitle, type PullKnowledge } from './group.ts'
import { messageOfCommit, readLanding } from './landing.ts'
import { splitMessage } from './message.ts'
import { isCopyOf } from './pulls.ts'

/** What `git merge --squash` writes. */
const GIT_SQUASH = /^Squashed commit of the following:/m

export interface Squash {
  change: Change
  /** The commits that it was made of, oldest first. Each has its own message, and the squash's SHA and dates. */
  parts: Commit[]
  /** It is of a branch where work gathers, such as `develop`, and not of one feature. */
  isCarrier: boolean
}

/** A pull request or direct commit that reached the range only inside a squash. */
export const isSquashedPart = ({ commits, backport }: Change): boolean =>
  commits.length === 0 && backport === null

export const mayCarryAsSquash = (title: string, branch: string | null): boolean =>
  isLongLived(branch ?? title) || isCarryingTitle(title, branch) || GIT_SQUASH.test(title)

/** The squashes that may hold other changes. Most hold only the steps of one pull request. */
export function findSquashes(changes: readonly Change[]): Squash[] {
  const inRange = new Set(changes.map(({ pr }) => pr))
  return changes.flatMap((change) => {
    const [commit, ...others] = change.commits
    if (!commit || others.length > 0 || commit.sha !== change.sha || change.leftOut !== null) return []
    const own = messageOfCommit(commit)
    const isCarrier = mayCarryAsSquash(change.title, change.branch) || GIT_SQUASH.test(own)
    const messages = [...change.messages.filter((message) => message !== own), ...listedMessages(own)]
    const all = uniqueBy(
      messages.map((message) => ({ ...commit, parents: [], ...splitMessage(message) })),
      ({ subject }) => subject,
    )
    const isNew = (part: Commit): boolean => numberOf(part) === null || !inRange.has(numberOf(part))
    // With no pull request to bear it out, a list that names a change of the range is the changelog of a release.
    if (change.baseBranch === null && !all.every(isNew)) return []
    const parts = all.filter(isNew)
    const mayHoldOthers = parts.some((part) => numberOf(part) !== null) || (isCarrier && gathersWork(change))
    return mayHoldOthers ? { change, parts, isCarrier } : []
  })
}

export const numberOf = (part: Commit): number | null => readLanding(part, 'github')?.number ?? null

/** A release branch of a few version bumps holds no work of its own, as `develop` does. */
const gathersWork = ({ branch }: Change): boolean =>
  /^(?:dev(?:el(?:op(?:ment)?)?)?|next|staging)$/i.test(branch ?? '')

/** GitHub puts a star before each message and an empty line between them. Git indents them, newest first. */
function listedMessages(message: string): string[] {
  if (!GIT_SQUASH.test(message)) {
    return message
      .split(/\n\n\* /)
      .slice(1)
      .filter((item) => !/^.*\n\* /.test(item))
  }
  return message
    .split(/^commit [\da-f]{40,64}.*$/m)
    .slice(1)
    .map((entry) => (entry.match(/^(?: {4}.*)?$/gm) ?? []).map((line) => line.slice(4)).join('\n'))
    .reverse()
}

/** The pull requests that a squash names and that were merged on its branch. */
export function pullsInside({ change, parts, isCarrier }: Squash, { pulls }: PullKnowledge): PullRequest[] {
  const inside = parts.flatMap((part) => {
    const landing = readLanding(part, 'github')
    const pull = pulls.get(landing?.number ?? 0)
    if (!landing || !pull || !isCopyOf({ title: landing.title, commits: [] }, pull)) return []
    const isOnBranch = change.branch !== null && pull.baseBranch === change.branch
    const isFromElsewhere = pull.baseBranch === null || pull.baseBranch !== change.baseBranch
    return isOnBranch || (isCarrier && isFromElsewhere) ? pull : []
  })
  return uniqueBy(inside, ({ number }) => number)
}

/**
 * The changes that take the place of a squash. Those of a carrier are entries, its direct commits too. Those of a
 * feature branch join its entry, from which a breaking change later stands apart.
 */
export function openSquash(squash: Squash, knowledge: PullKnowledge): Change[] {
  const { change, parts, isCarrier } = squash
  const inside = new Map(pullsInside(squash, knowledge).map((pull) => [pull.number, pull]))
  const ofPulls = new Set(
    [...inside.values()].flatMap(({ messages }) => messages.map((text) => splitMessage(text).subject)),
  )
  const opensAll =
    isCarrier && (inside.size > 0 || (gathersWork(change) && isCarryingTitle(change.title, change.branch)))
  const opened = parts.flatMap((part, at) => {
    const pull = inside.get(numberOf(part) ?? 0)
    if (pull)
      return { ...describeSquashed(part, pull, `#${pull.number}`), joins: isCarrier ? null : change.id }
    const isDirect = opensAll && !part.subject.startsWith('Merge ') && !ofPulls.has(part.subject)
    return isDirect ? describeSquashed(part, null, `${shortSha(change.sha)}-${at + 1}`) : []
  })
  if (!isCarrier) return [change, ...uniqueBy(opened, ({ id }) => id)]
  return opened.length > 0
    ? [...uniqueBy(opened, ({ id }) => id), { ...change, leftOut: CARRIES_OTHERS }]
    : [change]
}
