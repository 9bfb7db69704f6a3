import type { PhrasingContent } from 'mdast'
import { printMarkdown, titleNodes } from '../../markdown/print.ts'
import type { Notes } from '../../notes/notes.ts'
import type { Passages } from '../llm/blocks.ts'
import { highlightNodes, paragraph, topicNodes } from '../llm/passages.ts'
import { linkerOf } from './range-notes.ts'

/** What the language model wrote about one repository, as Markdown. */
export interface DigestProse {
  highlights: string[]
  /** Each paragraph stands under the heading that lists the first change that it cites, which landed as `sha`. */
  areas: { sha: string; markdown: string }[]
  brief: string[]
}

/** `named` puts the repository's name in each reference. */
export function printProse(
  { highlights, narrative, brief }: Passages,
  notes: Notes,
  named: boolean,
): DigestProse {
  const link = linkerOf(notes, named)
  const cite = (ids: string[]): string => ` (${ids.map(link.change).join(', ')})`
  const plainly = { say: (words: string) => words, cite: (): PhrasingContent[] => [], depth: 2 } as const
  return {
    highlights: highlights.map((each) => printMarkdown([highlightNodes(each, [])]) + cite(each.changes)),
    areas: narrative.map((each) => ({
      sha: notes.release.changes.find(({ id }) => id === each.changes[0])?.sha ?? '',
      markdown: printMarkdown([paragraph(...titleNodes(each.text))]) + cite(each.changes),
    })),
    brief: brief.map(
      (topic) =>
        `${printMarkdown(topicNodes(topic, plainly))}\n\n**References:** ${topic.changes.map(link.change).join(', ')}`,
    ),
  }
}
