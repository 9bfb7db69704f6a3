import type { InlineCode, RootContent, Text } from 'mdast'
import { groupBy } from '../text/collections.ts'

type InlinePart = Text | InlineCode

/** An `@` after a letter mentions nobody, unless that letter ends an e-mail address, which becomes a link. */
const MENTION = /(@(?<=(?:^|[^a-z\d]|@[\w.-]{1,100})@)[a-z\d](?:[\w@/.-]*\w)?)/i
const PLAIN_ADDRESS = /((?<!\S)https?:\/\/[a-z\d][a-z\d.-]*\/[a-z\d@/.#?=%+-]*(?=[,)]?(?:\s|$)))/i

/** Parts a line into text and code spans by Markdown's rule: a run of backticks is closed by the next of its length. */
export function splitCodeSpans(line: string): InlinePart[] {
  const runs = Array.from(line.matchAll(/`+/g))
  const closers = new Map(
    [...groupBy(runs, (run) => run[0]).values()].flatMap((alike) =>
      alike.map((run, at) => [run, alike[at + 1]] as const),
    ),
  )
  const spans: InlinePart[] = []
  let done = 0
  for (const run of runs) {
    const closer = closers.get(run)
    if (run.index < done || !closer) continue
    const code = line.slice(run.index + run[0].length, closer.index)
    const isPadded = code.startsWith(' ') && code.endsWith(' ') && /[^ ]/.test(code)
    spans.push({ type: 'text', value: line.slice(done, run.index) })
    spans.push({ type: 'inlineCode', value: isPadded ? code.slice(1, -1) : code })
    done = closer.index + run[0].length
  }
  spans.push({ type: 'text', value: line.slice(done) })
  return spans.filter(({ value }) => value !== '')
}

/** GitHub honours no backslash before an `@`, so what would be a mention is set as code. */
export function mentionsAsCode<Node extends RootContent>(
  nodes: (Node | InlinePart)[],
): (Node | InlinePart)[] {
  const split = joinNeighbours(nodes).flatMap((node): (Node | InlinePart)[] =>
    isInlinePart(node) && node.type === 'text' && node.value.includes('@')
      ? splitMentions(node.value)
      : [node],
  )
  return joinNeighbours(split)
}

/** Text is escaped as a whole, and two code spans that touch would print as one broken one. */
export function joinNeighbours<Node extends RootContent>(
  nodes: (Node | InlinePart)[],
): (Node | InlinePart)[] {
  const joined: (Node | InlinePart)[] = []
  for (const node of nodes) {
    const last = joined.at(-1)
    if (!isInlinePart(node)) joined.push(node)
    else if (last && isInlinePart(last) && last.type === node.type) last.value += node.value
    else if (node.value !== '') joined.push({ ...node })
  }
  return joined
}

const isInlinePart = (node: RootContent): node is InlinePart =>
  node.type === 'text' || node.type === 'inlineCode'

/** Within an address, as in `https://npmjs.com/@acme/cli`, an `@` mentions nobody. */
function splitMentions(text: string): InlinePart[] {
  return text
    .split(PLAIN_ADDRESS)
    .flatMap((piece, at) =>
      (at % 2 === 1 && !/[^/]@/.test(piece) ? [piece] : piece.split(MENTION)).map(toInlinePart),
    )
}

const toInlinePart = (value: string, at: number): InlinePart => ({
  type: at % 2 === 1 ? 'inlineCode' : 'text',
  value,
})
