// release-drafter leaves no mark in its rolling draft, so that is known, and taken over, by its text.
import { nameSome } from '../text/phrases.ts'
import { parseTag } from '../versions/tag.ts'
import { citedIds } from '../merge/citations.ts'
import type { DraftTarget, SavePlan } from './plan.ts'
import type { ReleaseSummary } from './read.ts'

const LINE = /^.+$/gm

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
  const today = new Set(
    document.flatMap((part) => (part.kind === 'passage' && part.markdown.match(LINE)) || []),
  )
  return body.replace(LINE, (line) => {
    if (line === config.drafter?.templates.noChanges.trim() && !today.has(line)) return ''
    const refilled = old ? line.replaceAll(old, () => release.version) : line
    return today.has(refilled) ? refilled : line
  })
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
