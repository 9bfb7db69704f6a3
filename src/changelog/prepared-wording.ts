import type { Wording } from '../merge/pieces.ts'
import { rewordedEntries } from '../merge/read-back.ts'
import { hasEntry, type ClassifiedChange } from '../model/change.ts'
import { shortSha } from '../model/history.ts'
import type { Release } from '../model/release.ts'
import { unique } from '../text/collections.ts'
import { toLf } from '../text/decode.ts'
import { escapeRegExp } from '../text/phrases.ts'
import { compareVersions } from '../versions/order.ts'
import { parseTag } from '../versions/tag.ts'
import { bodyOf, isOurs, outlineOf } from './outline.ts'

/**
 * Gives changes the wording that people gave them in the changelog, in any section that `prepare` wrote since the
 * previous release: that of a release candidate too. A changelog with no such section costs one search.
 */
export function applyChangelogWording(release: Release, changelogText: string): Release {
  if (!isOurs(changelogText)) return release
  const outline = outlineOf(toLf(changelogText))
  const previous = parseTag(release.previousTag ?? '')
  const wordings = outline.chapters
    .flatMap((chapter) => (chapter.tag ? { tag: chapter.tag, body: bodyOf(outline, chapter) } : []))
    .filter(({ tag }) => !previous || compareVersions(tag, previous) > 0)
    .sort((a, b) => compareVersions(a.tag, b.tag))
    .flatMap(({ body }) => rewordedEntries(body.trim()))

  const changes = new Map(release.changes.map((change) => [change.id, change]))
  for (const wording of wordings)
    for (const change of reword(wording, changes)) changes.set(change.id, change)
  return { ...release, changes: [...changes.values()] }
}

/** Where people made one entry of several, the first takes the wording and the others join it. */
function reword(
  { changes: ids, markdown }: Wording,
  changes: Map<string, ClassifiedChange>,
): ClassifiedChange[] {
  const all = ids.flatMap((id) => changes.get(id) ?? [])
  // The words would still speak of a change that has been reverted since.
  if (all.length < ids.length || all.some(({ leftOut }) => leftOut !== null)) return []
  const [host, ...others] = all.filter(hasEntry).sort((a, b) => Number(b.breaking) - Number(a.breaking))
  const indent = /^ *(?:[-*+]|\d+[.)]) +/.exec(markdown)?.[0].length ?? 0
  const [line = '', ...rest] = markdown
    .slice(indent)
    .replace(new RegExp(`\\n {1,${indent + 1}}`, 'g'), (spaces) => `\n${spaces.slice(indent + 1)}`)
    .split(/\n(?=\n| *[-*+] )/)
  const [, scope = null, words = ''] =
    /^(?:\*\*Breaking:\*\* )?(?:\*\*([\w@/., -]+):\*\* )?(.*)/.exec(withoutReferences(line, all)) ?? []
  if (!host || words === '') return []
  const details = rest.join('\n').trim()
  const wording = host.breaking
    ? { note: words, migration: details || null }
    : { note: [words, details].filter(Boolean).join('\n\n') }
  return [
    { ...host, ...wording, scope, noteSource: 'changelog' },
    ...others.map((other) => ({ ...other, joins: host.id })),
  ]
}

/** The draft adds its own references and credit. Those to anything else are part of the wording. */
function withoutReferences(line: string, changes: ClassifiedChange[]): string {
  const anyOf = (names: (string | null)[]): string =>
    `(?:${names.flatMap((name) => (name ? escapeRegExp(name) : [])).join('|') || '(?!)'})`
  const linked = (name: string): string => `(?:\\[${name}\\]\\([^()\\s]*\\)|${name}\\b)`
  const listOf = (item: string): string => `${item}(?:(?:, | and )${item}){0,50}`
  const ids = changes.flatMap(({ id, sha, backport, closes, tickets }) => [
    ...[id, id.replace('#', '!'), shortSha(sha), backport],
    ...closes.map(({ number }) => `#${number}`),
    ...tickets.map((ticket) => ticket.id),
  ])
  const references = listOf(`(?:fixes |closes )?${linked(anyOf(ids))}`)
  // A changelog that was prepared with git alone credits people by the names in their commits.
  const people = changes.flatMap(({ authors, commits }) => [
    ...authors,
    ...commits.map(({ author }) => author),
  ])
  // The longest first, or "ada" would match in "ada king" and leave the rest.
  const names = anyOf(unique(people.map(({ name }) => name)).sort((a, b) => b.length - a.length))
  const credit = ` by ${listOf(`(?:${linked('@[\\w-]+')}|${names})`)}`
  const signature = `(?: -)?(?:${credit}| _?${linked('@[\\w-]+')}_?)(?: in ${references})?\\.?$`
  return [` \\(${references}\\)(?:${credit})?`, signature, ` ${references}$`, `^${references}: `].reduce(
    (text, pattern) => text.replace(new RegExp(pattern, 'g'), ''),
    line.replace(/\s+/g, ' ').trim(),
  )
}
