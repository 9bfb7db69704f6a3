// release-drafter leaves no mark in its rolling draft, so that is known, and taken over, by its text.
import { toLf } from '../text/decode.ts'
import { nameSome } from '../text/phrases.ts'
import { parseTag } from '../versions/tag.ts'
import { citedIds } from '../merge/citations.ts'
import { restoreLineEnds } from '../merge/line-ends.ts'
import type { DraftTarget, SavePlan } from './plan.ts'
import type { ReleaseSummary } from './read.ts'

const LINE = /^.+$/gm
const MENTION = /@[\w-]+/g
/** A list such as `@ada, @grace and [bot](…)`. */
const PERSON = String.raw`(?:@[\w-]+|\[[^\s()]{1,60}\]\([^\s()]*/apps/[\w-]+\))`
const PEOPLE = new RegExp(`${PERSON}(?:(?:, | and )${PERSON})*`, 'g')

/** It lists some of this release's changes, or says in the config's words that there are none yet. */
export function isDrafterDraft(
  { tag, body }: ReleaseSummary,
  { release, config, tags }: DraftTarget,
): boolean {
  if (!config.drafter || tags.includes(tag)) return false
  const cited = new Set(citedIds(body))
  // A template may leave the numbers out. Then the oldest changes are the likeliest to be there.
  const titles = release.changes.slice(0, 20).map(({ title }) => title)
  const noChanges = config.drafter.templates.noChanges.trim()
  return (
    release.changes.some(({ id }) => cited.has(id)) ||
    titles.some((title) => title.includes(' ') && body.includes(title)) ||
    (body.match(LINE) ?? []).some((line) => line === noChanges)
  )
}

/**
 * The body, with what the template gave for the old version as it reads for the new one. The merge would take an
 * outdated link, or "No changes", for a person's words and keep it.
 */
export function withTemplateRefilled(
  { tag, body }: ReleaseSummary,
  { release, config, document }: SavePlan,
): string {
  const old = parseTag(tag)?.version
  const passages = document.flatMap((part) => (part.kind === 'passage' ? part.markdown : []))
  const today = new Set(passages.flatMap((markdown) => markdown.match(LINE) ?? []))
  const { noChanges = '', noContributors = '', noNewcomers = '' } = config.drafter?.templates ?? {}
  const withoutPeople = (line: string): string =>
    (noContributors ? line.replace(noContributors, '@') : line).replace(PEOPLE, '@')
  const refilled = toLf(body).replace(LINE, (line) => {
    if ([noChanges, noNewcomers].some((text) => text.trim() === line) && !today.has(line)) return ''
    const renamed = old ? line.replaceAll(old, () => release.version) : line
    if (today.has(renamed)) return renamed
    // The same words with more people. Someone whom a person added would be lost, so then the line stays.
    const people: string[] = line.match(MENTION) ?? []
    const grown = [...today].find(
      (other) =>
        withoutPeople(other) === withoutPeople(renamed) &&
        people.every((person) => other.match(MENTION)?.includes(person)),
    )
    return grown ?? line
  })
  return restoreLineEnds(body, passages.reduce(withLinesAdded, refilled))
}

/** Where the body has only some lines of a passage and nothing else between them, it gets the whole passage. */
function withLinesAdded(body: string, passage: string): string {
  const wanted: string[] = passage.match(LINE) ?? []
  const lines = body.split('\n')
  const from = lines.indexOf(wanted[0] ?? '\n')
  const to = lines.findLastIndex((line) => wanted.includes(line)) + 1
  const isPartOfIt = from >= 0 && lines.slice(from, to).every((line) => line === '' || wanted.includes(line))
  return isPartOfIt ? [...lines.slice(0, from), passage, ...lines.slice(to)].join('\n') : body
}

/** release-drafter lists a change and its revert. Neither has an entry of ours, so the merge keeps both lines. */
export function takeoverWarnings({ body }: ReleaseSummary, { release }: DraftTarget): string[] {
  const cited = new Set(citedIds(body))
  const ids = release.changes
    .filter(({ id, leftOut }) => leftOut !== null && cited.has(id))
    .map(({ id }) => id)
  if (ids.length === 0) return []
  return [
    `The draft that was taken over names ${nameSome(ids)}, which the notes leave out. Nothing was removed: delete what did not ship.`,
  ]
}
