import type { BlockContent, ListItem, RootContent } from 'mdast'
import type { Prose } from '../../model/prose.ts'
import { changesOf, type Entry, type Section } from '../../notes/notes.ts'
import { safeBlocks, titleNodes } from '../../markdown/print.ts'
import { count } from '../../text/phrases.ts'
import type { Passages } from './blocks.ts'
import { tidy } from './invention.ts'
import { heading, label, list, paragraph, passageProse, type Voice } from './passages.ts'

/** The notes as they are to be translated. */
export interface Original {
  passages: Passages
  sections: Section[]
  /** The ids of the changes within the budget. */
  budgeted: Set<string>
  cite: Voice['cite']
}

/** Each text that a translation needs, once. */
export function textsToTranslate(original: Original): string[] {
  const texts = new Set<string>()
  retell(original, (text) => {
    if (text !== '') texts.add(text)
    return text
  })
  return [...texts]
}

/** The renderer knows it by its key, and sets it between markers. */
export function translationProse(language: string, original: Original, say: Voice['say']): Prose {
  const name = new Intl.DisplayNames([language, 'en'], { type: 'language' }).of(language) ?? language
  const title = name.replace(/^./, (initial) => initial.toLocaleUpperCase(language))
  return {
    key: `translation:${language}`,
    position: 'end',
    content: [heading(2, title), ...retell(original, say)],
  }
}

function retell({ passages, sections, budgeted, cite }: Original, say: Voice['say']): RootContent[] {
  const voice: Voice = { say, cite, depth: 3 }
  const prose = passageProse(passages, voice)
  const proseAt = (at: Prose['position']): RootContent[] =>
    prose.flatMap(({ position, content }) => (position === at ? content : []))
  const isTold = ({ change }: Entry): boolean => change.breaking || budgeted.has(change.id)
  const lists = sections.flatMap(({ title, entries }): RootContent[] => {
    const items = entries.filter(isTold).map((entry) => itemOf(entry, voice))
    if (items.length === 0) return []
    return title === '' ? [list(false, items)] : [heading(3, say(title)), list(false, items)]
  })
  const untold = sections.flatMap(({ entries }) => entries).filter((entry) => !isTold(entry)).length
  const rest =
    untold > 0 ? [paragraph(...titleNodes(say(`The list above has ${count(untold, 'more change')}.`)))] : []
  return [...proseAt('opening'), ...lists, ...rest, ...proseAt('end')]
}

/** Migration text stays in its author's words, since a mistranslated step does harm. */
function itemOf(entry: Entry, { say, cite }: Voice): ListItem['children'] {
  const { note, noteSource, scope, migration } = entry.change
  const line = say(tidy(note.split('\n\n')[0] ?? ''))
  const [block] = noteSource === 'author' || noteSource === 'changelog' ? safeBlocks(line) : []
  const words = block?.type === 'paragraph' ? block.children : titleNodes(line)
  const guidance = migration === null ? [] : safeBlocks(migration).filter(isBlock)
  return [
    paragraph(...label(scope ?? ''), ...words, ...cite(changesOf(entry).map(({ id }) => id))),
    ...guidance,
  ]
}

const BLOCKS = new Set(['blockquote', 'code', 'heading', 'list', 'paragraph', 'table'])

const isBlock = (node: RootContent): node is BlockContent => BLOCKS.has(node.type)
