import type { DescriptionBlock } from './description.ts'
import { meaningOf, normalise, type Meaning, type Indicator } from './meaning.ts'
import { BOX } from './description-sections.ts'

interface Box extends Indicator {
  ticked: boolean
}

const SAYS_BREAKING =
  /^(?:yes )?(?:(?:this|it)(?: pr| change| pull request)? )?(?:is|has|introduces|contains|includes) (?:a )?breaking changes?$/

/**
 * The ticked boxes that say what kind of change this is. In a checklist, a tick at "Tests" or "Documentation"
 * says only that they were written, so those count only in a list that asks for the kind.
 */
export function tickedKinds(blocks: readonly DescriptionBlock[]): Indicator[] {
  return boxLists(blocks).flatMap(({ heading, boxes }) => {
    const asksForKind =
      /\b(?:types?|kind|category)\b/i.test(heading) ||
      boxes.some(({ meaning }) => meaning === 'fix' || meaning === 'feature') ||
      (boxes.length === 1 && heading === '')
    return boxes.filter(({ ticked, meaning }) => ticked && (asksForKind || meaning === 'breaking'))
  })
}

function boxLists(blocks: readonly DescriptionBlock[]): { heading: string; boxes: Box[] }[] {
  let list = { heading: '', boxes: new Array<Box>() }
  const lists = [list]
  for (const block of blocks) {
    if (block.kind === 'heading') lists.push((list = { heading: block.text, boxes: [] }))
    const [, tick, text] = (block.kind === 'prose' ? BOX.exec(block.source) : null) ?? []
    if (text) list.boxes.push({ ...readBox(text), ticked: tick !== '' })
  }
  return lists
}

/** Only the words before an explanation count: `Bug fix (non-breaking change which fixes an issue)`. */
function readBox(text: string): Indicator {
  const [lead = ''] = text
    .slice(0, 200)
    .replace(/:[a-z_]{2,30}:/g, '')
    .split(/[(:,.]| [-–—/] /, 1)
  const name = normalise(lead)
  const meaning: Meaning | null = SAYS_BREAKING.test(name)
    ? 'breaking'
    : meaningOf(name.replace(/^(?:this (?:pr )?is )?an? /, ''))
  return { name, meaning }
}
