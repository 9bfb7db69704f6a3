import { isFullSha } from '../model/history.ts'
import { DraftwrightError } from '../model/errors.ts'
import { pageUrl, type Repository } from '../model/repository.ts'
import { count } from '../text/phrases.ts'
import { isStable, parseTag } from '../versions/tag.ts'
import { candidateWording } from './candidates.ts'
import { takeoverWarnings, withTemplateRefilled } from './drafter-draft.ts'
import { hashOf } from '../merge/fingerprint.ts'
import type { View } from './look.ts'
import { mergeBody, type Merged } from '../merge/merge.ts'
import type { SavePlan } from './plan.ts'
import { factsOf } from '../merge/read-back.ts'
import type { StoredRelease } from './read.ts'
import { tagOf } from './rolling.ts'
import { bodyLength } from '../merge/rework/shorten.ts'
import type { Facts } from '../merge/state.ts'
import type { NewDraft, Update } from './write.ts'

/** What a write would send. Computing it changes nothing, so a dry run stops here. */
export interface Payload<Fields> extends Omit<Merged, 'body'> {
  fields: Fields
}

const GITHUB_LIMIT = 125_000
const ROOM_FOR_EDITS = 5_000

export function fillNewDraft(plan: SavePlan, view: View, repository: Repository): Payload<NewDraft> {
  const { tag, prerelease, tagExists, head } = plan.release
  const { body, ...rest } = merge(
    '',
    { title: hashOf(plan.name), ...rollingFacts(plan) },
    plan,
    view,
    repository,
  )
  return { ...rest, fields: { tag, body, name: plan.name, prerelease, target: tagExists ? undefined : head } }
}

export function fillRelease(
  stored: StoredRelease,
  plan: SavePlan,
  view: View,
  repository: Repository,
): Payload<Update> {
  const name = stored.isDraft ? followingName(stored, plan, view.rolls) : undefined
  const title = name === plan.name ? hashOf(name) : factsOf(stored.body)?.title
  const facts = { title, ...(view.rolls && rollingFacts(plan)) }
  const isDrafters = view.rolls && !stored.facts
  const found = isDrafters ? withTemplateRefilled(stored, plan) : stored.body
  const { body, added, warnings } = merge(found, facts, plan, view, repository)
  if (isDrafters) warnings.push(...takeoverWarnings(stored, plan))
  if (!stored.isDraft) return { added, warnings, fields: { tag: stored.tag, body } }

  const keepsTag = plan.rolling && view.rolls && tagOf(stored) !== (stored.facts?.tag ?? tagOf(stored))
  const tag = keepsTag ? stored.tag : plan.release.tag
  if (tag !== plan.release.tag) {
    warnings.push(
      `The rolling draft keeps the tag ${tag} that it was given by hand, but its notes are written for ${plan.release.tag}. Push ${tag}, or run the workflow with that version, before you publish.`,
    )
  }
  const before = parseTag(tagOf(stored))
  const changesKind =
    view.rolls && tag !== stored.tag && (before ? !isStable(before) : false) !== plan.release.prerelease
  const prerelease = changesKind ? plan.release.prerelease : undefined
  const fields = {
    tag,
    body,
    name: name === stored.name ? undefined : name,
    prerelease,
    target: newTarget(stored, plan, view.rolls),
  }
  return { added, warnings, fields }
}

export function changesNothing(
  stored: StoredRelease,
  { tag, body, name, target }: Update,
  plan: SavePlan,
): boolean {
  // Once the tag exists the target is unused, and we send one only so that the write gets through.
  const keepsTarget = plan.release.tagExists || (target ?? stored.target) === stored.target
  return tag === stored.tag && body === stored.body && name === undefined && keepsTarget
}

const rollingFacts = ({ rolling, branch, release }: SavePlan): Facts =>
  rolling && !release.tagExists ? { branch, since: release.lastStable, head: release.head } : {}

/** A name follows the version until a person changes it. In release-drafter's, only the version is ours to change. */
function followingName(
  { name, tag, facts }: StoredRelease,
  plan: SavePlan,
  rolls: boolean,
): string | undefined {
  if (facts?.title === hashOf(name)) return plan.name
  if (!rolls || facts?.title) return undefined
  const version = parseTag(tag)?.version
  return version ? name.replace(version, () => plan.release.version) : name || plan.name
}

function newTarget(
  { target, facts }: StoredRelease,
  { release, defaultBranch }: SavePlan,
  rolls: boolean,
): string | undefined {
  // With a stored SHA, GitHub answers 403 as soon as a workflow file has changed since that commit.
  if (release.tagExists) return isFullSha(target) ? defaultBranch : undefined
  return rolls || (facts?.title && isFullSha(target)) ? release.head : undefined
}

function merge(body: string, facts: Facts, plan: SavePlan, view: View, repository: Repository): Merged {
  const { tag, previousTag, tagExists, head } = plan.release
  const end = tagExists ? tag : head
  const link = previousTag
    ? pageUrl(repository, 'compare', `${previousTag}...${end}`)
    : pageUrl(repository, 'commits', end)
  return mergeBody(body, plan.document, {
    placeholder: plan.config.placeholder,
    repositoryUrl: repository.url,
    limit: { length: GITHUB_LIMIT - ROOM_FOR_EDITS, link },
    carried: candidateWording(view.releases, plan),
    facts: { ...facts, tag, memory: plan.memory },
  })
}

export function refuseIfTooLong({ tag, body }: Update): void {
  if (bodyLength(body) <= GITHUB_LIMIT) return
  throw new DraftwrightError(
    `Nothing was written: the body of ${tag} would have ${count(bodyLength(body), 'character')}, and GitHub allows ${count(GITHUB_LIMIT, 'character')}. ` +
      'What is left is breaking changes, security fixes and text written by hand, which are never cut. Move some of it to a file, or narrow the range with `previous`.',
  )
}
