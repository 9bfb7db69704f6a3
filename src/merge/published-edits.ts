import { unescape } from 'node:querystring'
import { DraftwrightError } from '../model/errors.ts'
import { toLf } from '../text/decode.ts'
import { MARKER, type Block } from './blocks.ts'
import { citedIds } from './citations.ts'
import { groupsOf } from './find/traces.ts'
import { readBody, type Reading } from './managed-region.ts'
import { kindOf, parentOf } from './pieces.ts'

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

function editsIn({ before, inside, after, findings }: Reading): EntryEdit[] {
  const entries = findings.traces.filter((trace) => trace.ids.length > 0 && kindOf(trace) === 'entry')
  // Whoever replaces the whole list says nothing about any one entry.
  if (!entries.some((trace) => findings.finds.has(trace))) return []
  const blocks = [...before, ...inside, ...after]
  const groups = groupsOf(blocks, findings)
  const titles = titlesAbove(blocks)
  const cited = new Set(blocks.flatMap(({ text }) => citedIds(text)))
  return entries.flatMap((trace): EntryEdit[] => {
    const [change = ''] = trace.ids
    const from = sectionKeyOf(trace.group)
    const [block] = findings.finds.get(trace)?.blocks ?? []
    if (!block) return trace.ids.some((id) => cited.has(id)) ? [] : [{ change, from, to: null }]
    const to = titles.get(block)
    return to && sectionKeyOf(groups.get(block) ?? '') !== from ? [{ change, from, to }] : []
  })
}

const sectionKeyOf = (group: string): string => unescape((parentOf(group) || group).replace(/^section:/, ''))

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
