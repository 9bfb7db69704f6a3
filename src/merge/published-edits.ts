import { DraftwrightError } from '../model/errors.ts'
import { toLf } from '../text/decode.ts'
import { MARKER, type Block } from './blocks.ts'
import { citedIds } from './citations.ts'
import { groupsOf } from './find/matching.ts'
import { readBody, type Reading } from './managed-region.ts'
import { kindOf, sectionKeyOf } from './pieces.ts'

/** An entry of ours that a person moved to another section, or deleted. */
export interface EntryEdit {
  /** The id of the change that led the entry. */
  change: string
  /** The key of the section that we put it in. */
  from: string
  /** The title of the heading or fold that it stands under now. Null if it was deleted. */
  to: string | null
}

/** What people moved or deleted in a body. Null for a body that we did not write. */
export function readEntryEdits(body: string): EntryEdit[] | null {
  if (body.search(MARKER) < 0) return null
  try {
    return editsIn(readBody(toLf(body), [], {}))
  } catch (error) {
    // A newer format, or Markdown that is nested too deeply to read.
    if (error instanceof DraftwrightError) return []
    throw error
  }
}

function editsIn({ before, inside, after, matching }: Reading): EntryEdit[] {
  const entries = matching.allTracked.filter(
    (tracked) => tracked.ids.length > 0 && kindOf(tracked) === 'entry',
  )
  // Whoever replaces the whole list says nothing about any one entry.
  if (!entries.some((tracked) => matching.matches.has(tracked))) return []
  const blocks = [...before, ...inside, ...after]
  const groups = groupsOf(blocks, matching)
  const titles = titlesAbove(blocks)
  const cited = new Set(blocks.flatMap(({ text }) => citedIds(text)))
  return entries.flatMap((tracked): EntryEdit[] => {
    const [change = ''] = tracked.ids
    const from = sectionKeyOf(tracked.group)
    const [block] = matching.matches.get(tracked)?.blocks ?? []
    if (!block) return tracked.ids.some((id) => cited.has(id)) ? [] : [{ change, from, to: null }]
    const to = titles.get(block)
    return to && sectionKeyOf(groups.get(block) ?? '') !== from ? [{ change, from, to }] : []
  })
}

function titlesAbove(blocks: Block[]): Map<Block, string> {
  let title = ''
  return new Map(
    blocks.map((block) => {
      const summary = /<summary>(.{1,200}?)(?: \(\d+\))?<\/summary>/.exec(block.text)?.[1]
      if (block.kind === 'unfold') title = ''
      else if (block.kind === 'heading') title = block.text.replace(/^#+ /, '')
      else title = summary ?? title
      return [block, title]
    }),
  )
}
