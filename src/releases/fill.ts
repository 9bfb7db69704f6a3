import { isFullSha } from '../model/history.ts'
import { DraftwrightError } from '../model/errors.ts'
import { pageUrl, type Repository } from '../model/repository.ts'
import { count } from '../text/phrases.ts'
import { isStable, parseTag } from '../versions/tag.ts'
import { abandonedDraftWarnings, candidateEdits } from './candidates.ts'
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
import { outdatedVersion } from '../merge/warnings.ts'
import { unique } from '../text/collections.ts'
import type { Document } from '../model/document.ts'
import type { NewDraft, Update } from './write.ts'

/** What a write would send. Computing it changes nothing, so a dry run stops here. */
export interface Payload<Fields> extends Omit<Merged, 'body'> {
  fields: Fields
  notices: string[]
}

const GITHUB_LIMIT = 125_000
const ROOM_FOR_EDITS = 5_000
const MOST_FORMER_TAGS = 5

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
  const facts = { title, former: formerTags(stored, plan), ...(view.rolls && rollingFacts(plan)) }
  const isDrafters = view.rolls && !stored.facts
  const found = isDrafters ? withTemplateRefilled(stored, plan) : stored.body
  const isForeign = !title && !view.rolls
  const document =
    isForeign && plan.config.placement === 'opening-above' ? openingOf(plan.document) : plan.document
  const { body, ...report } = merge(found, facts, { ...plan, document }, view, repository)
  const { warnings } = report
  if (isDrafters) warnings.push(...takeoverWarnings(stored, plan))
  if (!stored.isDraft) return { ...report, fields: { tag: stored.tag, body } }

  const keepsTag = plan.rolling && view.rolls && tagOf(stored) !== (stored.facts?.tag ?? tagOf(stored))
  const tag = keepsTag ? stored.tag : plan.release.tag
  if (tag !== plan.release.tag) {
    warnings.push(
      `The rolling draft keeps the tag ${tag} that it was given by hand, but its notes are written for ${plan.release.tag}. Push ${tag}, or run the workflow with that version, before you publish.`,
    )
  }
  const outdated = outdatedVersion(name ?? stored.name, { ...facts, tag })
  if (outdated !== undefined) {
    warnings.push(
      `The title "${name ?? stored.name}" names ${outdated}, but the draft is now for ${tag}. It was typed by hand, so it was kept: correct it before you publish.`,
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
  return { ...report, fields }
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

/** The tags that a draft had before. One that exists is a real release, which people may well mention. */
function formerTags(stored: StoredRelease, { release, tags }: SavePlan): string {
  const facts = factsOf(stored.body)
  return unique([...(facts?.former?.split(' ') ?? []), facts?.tag ?? stored.tag])
    .filter((tag) => tag !== release.tag && !tags.includes(tag) && parseTag(tag))
    .slice(-MOST_FORMER_TAGS)
    .join(' ')
}

/** What the language model wrote to open the notes. Without that, our own opening line. */
function openingOf(document: Document): Document {
  const passages = (...keys: string[]): Document =>
    document.filter(({ kind, key }) => kind === 'passage' && keys.includes(key))
  const written = passages('narrative', 'highlights')
  return written.length > 0 ? written : passages('opening')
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

function merge(
  body: string,
  facts: Facts,
  plan: SavePlan,
  view: View,
  repository: Repository,
): Merged & { notices: string[] } {
  const { tag, previousTag, tagExists, head } = plan.release
  const end = tagExists ? tag : head
  const link = previousTag
    ? pageUrl(repository, 'compare', `${previousTag}...${end}`)
    : pageUrl(repository, 'commits', end)
  const { carried, notices } = candidateEdits(view.releases, plan)
  const others = view.releases.filter(({ id }) => id !== view.release?.id)
  const merged = mergeBody(body, plan.document, {
    above: plan.config.placement !== 'below',
    placeholder: plan.config.placeholder,
    repositoryUrl: repository.url,
    limit: { length: GITHUB_LIMIT - ROOM_FOR_EDITS, link },
    carried,
    facts: { ...facts, tag, memory: plan.memory },
  })
  return { ...merged, notices, warnings: [...merged.warnings, ...abandonedDraftWarnings(others, plan)] }
}

export function refuseIfTooLong({ tag, body }: Update): void {
  if (bodyLength(body) <= GITHUB_LIMIT) return
  throw new DraftwrightError(
    `Nothing was written: the body of ${tag} would have ${count(bodyLength(body), 'character')}, and GitHub allows ${count(GITHUB_LIMIT, 'character')}. ` +
      'What is left is breaking changes, security fixes and text written by hand, which are never cut. Move some of it to a file, or narrow the range with `previous`.',
  )
}
