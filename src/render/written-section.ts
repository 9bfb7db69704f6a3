import { createHash } from 'node:crypto'
import { wordsOf } from '../changelog/topics.ts'
import { withoutReferences } from '../merge/citations.ts'
import type { EntryPart, Part, SectionPart } from '../model/document.ts'
import { personKey } from '../model/history.ts'
import type { Release, WrittenItem, WrittenSection } from '../model/release.ts'
import { asOneItem } from './wording.ts'
import { announcesThanks, blocksOf, fitForPage, type Source } from './written-text.ts'

/** Above every entry of ours, so that ours are cut first when the body is too long. */
const IMPORTANCE = 100_000

/** The changelog's section, with its own prose, headings and order, in keyed parts that a rerun can merge. */
export function writtenParts({ path, items }: WrittenSection, release: Release): Part[] {
  const source: Source = {
    repository: release.repository,
    revision: release.tagExists ? release.tag : release.head,
    path,
    people: new Set(release.changes.flatMap(({ authors }) => authors.map(personKey))),
  }
  const uniqueKey = keyMaker()
  const taken = new Set<string>()
  const parts: Part[] = []
  let above: string[] = []
  let section: SectionPart | null = null
  let leadIn = ''

  function toEntries({ isEntry, markdown, changes, isImportant, headings }: WrittenItem): EntryPart[] {
    const isThanks = [headings.at(-1) ?? '', leadIn].some(announcesThanks)
    const text = fitForPage(markdown, { ...source, isThanks })
    // An entry is known by its changes where it can be, so that an edit outlives a new wording in the changelog.
    const own = isEntry ? changes.filter((id) => !taken.has(id)) : []
    for (const id of own) taken.add(id)
    return (isEntry ? [asOneItem([`- ${text}`])] : blocksOf(text)).map((block) => ({
      key: own[0] ?? uniqueKey(hashOfWords(block)),
      changes: own,
      markdown: block,
      importance: isImportant ? Infinity : IMPORTANCE,
    }))
  }

  for (const item of items) {
    const { headings } = item
    const firstNew = headings.findIndex((title, at) => title !== above[at])
    if (!section || firstNew >= 0 || headings.length < above.length) {
      const fresh = headings.slice(firstNew < 0 ? -1 : firstNew).map((title, at, all) => ({
        key: uniqueKey(wordsOf(title).slice(0, 24).replaceAll(' ', '-')),
        markdown: `${'#'.repeat(Math.min(6, 2 + headings.length - all.length + at))} ${fitForPage(title, source)}`,
      }))
      const { key, markdown: opening } = fresh.pop() ?? { key: uniqueKey(''), markdown: '' }
      leadIn = ''
      section = { kind: 'section', key, opening, closing: '', entries: [] }
      parts.push(...fresh.map((heading): Part => ({ kind: 'passage', ...heading })), section)
    }
    above = headings
    section.entries.push(...toEntries(item))
    if (!item.isEntry)
      leadIn = /[:…]$|\.{3}$/.test(item.markdown)
        ? item.markdown.slice(item.markdown.lastIndexOf('\n\n') + 1)
        : ''
  }
  return parts
}

/** A line is still the same when it gets a full stop, a number or another address. */
const hashOfWords = (markdown: string): string =>
  createHash('sha256')
    .update(wordsOf(withoutReferences(markdown).replace(/https?:\S+/g, '')))
    .digest('base64url')
    .slice(0, 6)

/** Two headings or lines may have the same words. */
function keyMaker(): (name: string) => string {
  const uses = new Map<string, number>()
  return (name) => {
    const earlier = uses.get(name) ?? 0
    uses.set(name, earlier + 1)
    return `written-${name}${earlier > 0 ? `-${earlier}` : ''}`
  }
}
