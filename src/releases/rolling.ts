import { isFullSha } from '../model/history.ts'
import { parseTag } from '../versions/tag.ts'
import type { DraftTarget } from './plan.ts'
import { isDrafterDraft } from './drafter-draft.ts'
import type { ReleaseSummary } from './read.ts'

/** GitHub's name for a draft without a tag. Any tool that updates a draft and leaves the tag out causes it. */
const isUntagged = (tag: string): boolean => tag === '' || tag.startsWith('untagged-')

/** The tag that a draft is meant for. */
export const tagOf = ({ tag, facts }: ReleaseSummary): string => (isUntagged(tag) ? (facts?.tag ?? tag) : tag)

/** The branch that a draft rolls with, if a branch push of ours made it, or release-drafter did. */
export function rollingBranch(draft: ReleaseSummary, target: DraftTarget): string | null {
  if (draft.facts) return draft.facts.branch ?? null
  if (!isDrafterDraft(draft, target)) return null
  return draft.target === null || isFullSha(draft.target)
    ? target.defaultBranch
    : draft.target.replace(/^refs\/heads\//, '')
}

/** The rolling drafts that this run may retag, if they prove to be on its line. */
export function rollingCandidates(releases: ReleaseSummary[], target: DraftTarget): ReleaseSummary[] {
  const { family } = parseTag(target.release.tag) ?? {}
  return releases.filter((draft) => {
    const branch = draft.isDraft ? rollingBranch(draft, target) : null
    if (branch === null) return false
    const tag = tagOf(draft)
    // Once its tag is pushed it is that tag's draft, unless the tag has another release.
    const isTaken =
      tag !== target.release.tag &&
      target.tags.includes(tag) &&
      !releases.some((other) => other.id !== draft.id && other.tag === tag)
    if (isTaken || (parseTag(draft.facts?.tag ?? tag)?.family ?? family) !== family) return false
    return target.rolling
      ? branch === target.branch
      : !draft.facts || lineOf(draft.facts.since) === lineOf(target.release.lastStable)
  })
}

/** A patch released in the meantime does not start a new line. */
const lineOf = (tag: string | null | undefined): string =>
  parseTag(tag ?? '')
    ?.numbers.slice(0, 2)
    .join('.') ?? ''

/** Whether the release is known, with no request, to hold what the rolling draft lists. */
export function isPlainlyOnLine({ facts }: ReleaseSummary, { release, rolling }: DraftTarget): boolean {
  const isHead = ({ sha }: { sha: string }): boolean => sha === facts?.head
  return (
    rolling ||
    release.head === facts?.head ||
    release.changes.some((change) => isHead(change) || change.commits.some(isHead))
  )
}
