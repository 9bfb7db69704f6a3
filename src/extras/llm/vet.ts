import type { Log } from '../../model/log.ts'
import { unique } from '../../text/collections.ts'
import { nameSome } from '../../text/phrases.ts'
import { textsOf, type PassageItem, type Passages } from './blocks.ts'
import { findInvention, tidy } from './invention.ts'
import type { Source } from './sources.ts'

/** What a passage may draw on. */
export interface Grounds {
  changes: Map<string, Source>
  /** The tags of the release and of the one before it. */
  tags: string[]
}

/** Is told of each part that is refused. `why` never quotes the model. */
export type Refuse = (part: string, why: string) => void

const LONGEST_BLOCK = 2000
const MOST_HIGHLIGHTS = 4
const MOST_PARAGRAPHS = 6

/** The text as it may be shown, or null. An empty one is how the model passes. */
export function vetText(
  text: string,
  longest: number,
  sources: Source[],
  refuse: (why: string) => void,
): string | null {
  const tidied = tidy(text)
  const problem = problemIn(tidied, longest, sources)
  if (problem !== null) refuse(problem)
  return problem === null && tidied !== '' ? tidied : null
}

export function vetPassages(passages: Passages, grounds: Grounds, refuse: Refuse): Passages {
  const vet = <Kind extends PassageItem>(part: string, blocks: Kind[]): Kind[] =>
    blocks.flatMap((block) => {
      const problem = problemInBlock(block, grounds)
      if (problem !== null) refuse(part, problem)
      return problem === null
        ? [{ ...block, changes: unique(block.changes), text: withoutCitation(block.text, block.changes) }]
        : []
    })
  return {
    highlights: vet('a highlight', passages.highlights).slice(0, MOST_HIGHLIGHTS),
    narrative: vet('a paragraph of the narrative', passages.narrative).slice(0, MOST_PARAGRAPHS),
    brief: vet('a topic of the brief', passages.brief),
  }
}

/** Models like to end on the references, which we add ourselves. */
export function withoutCitation(text: string, ids: string[]): string {
  return text.replace(/ \(([^()]+)\)(?=\.?$)/, (whole, cited: string) =>
    cited.split(', ').every((id) => ids.includes(id)) ? '' : whole,
  )
}

function problemInBlock(block: PassageItem, { changes, tags }: Grounds): string | null {
  const sources = block.changes.flatMap((id) => changes.get(id) ?? [])
  if (sources.length < block.changes.length) return 'cites an unknown change'
  if (sources.length === 0) return 'cites no change'
  if (block.text === '') return 'is empty'
  return problemIn(textsOf(block).join('\n'), LONGEST_BLOCK, [...sources, { id: '', entry: tags.join(' ') }])
}

function problemIn(text: string, longest: number, sources: Source[]): string | null {
  if (text.length > longest) return 'is too long'
  const invention = findInvention(text, sources)
  return invention && `holds ${invention} that its sources lack`
}

/** Runs `work`, and then gives one warning for all that it refused. */
export async function reportingRefusals<Result>(
  log: Log,
  work: (refuse: Refuse) => Promise<Result>,
): Promise<Result> {
  const refusals = new Set<string>()
  const result = await work((part, why) => refusals.add(`${part} (it ${why})`))
  if (refusals.size > 0) log.warn(`Some of the editor's words were refused: ${nameSome([...refusals])}.`)
  return result
}
