import type { Heading, List, ListItem, Paragraph, PhrasingContent, RootContent } from 'mdast'
import type { Prose } from '../../model/prose.ts'
import { titleNodes } from '../../markdown/print.ts'
import type { Highlight, Passages, Topic } from './blocks.ts'

/** How a passage is set: in the notes' own language, or within a translation. */
export interface Voice {
  say: (text: string) => string
  /** What follows a text that cites these changes. It comes from our data, never from the model. */
  cite: (ids: string[]) => PhrasingContent[]
  depth: 2 | 3
}

export const text = (value: string): PhrasingContent => ({ type: 'text', value })

export const paragraph = (...children: PhrasingContent[]): Paragraph => ({ type: 'paragraph', children })

export const heading = (depth: Heading['depth'], title: string): Heading => ({
  type: 'heading',
  depth,
  children: titleNodes(title),
})

/** `**Title:** `, or nothing for an empty one. */
export function label(title: string): PhrasingContent[] {
  return title === ''
    ? []
    : [{ type: 'strong', children: titleNodes(`${title.replace(/[.:：。]$/, '')}:`) }, text(' ')]
}

export function list(ordered: boolean, items: ListItem['children'][]): List {
  return {
    type: 'list',
    ordered,
    spread: false,
    children: items.map((children) => ({ type: 'listItem', spread: children.length > 1, children })),
  }
}

export function highlightNodes({ title, text }: Highlight, references: PhrasingContent[]): Paragraph {
  return paragraph(...label(title), ...titleNodes(text), ...references)
}

/** Those that have anything to say. None is a list of changes, which a reader could take for the whole list. */
export function passageProse({ narrative, highlights, brief }: Passages, voice: Voice): Prose[] {
  const { say, cite, depth } = voice
  const under = (title: string, nodes: RootContent[]): RootContent[] =>
    nodes.length > 0 ? [heading(depth, say(title)), ...nodes] : []
  const told = narrative.map(({ text, changes }) => paragraph(...titleNodes(say(text)), ...cite(changes)))
  const picked = highlights.map(({ title, text, changes }) =>
    highlightNodes({ title: say(title), text: say(text), changes }, cite(changes)),
  )
  const topics = brief.flatMap((topic) => topicNodes(topic, voice))
  const prose: Prose[] = [
    { key: 'narrative', position: 'opening', content: told },
    { key: 'highlights', position: 'opening', content: under('Highlights', picked) },
    { key: 'brief', position: 'end', content: under('Stakeholder brief', topics) },
  ]
  return prose.filter(({ content }) => content.length > 0)
}

export function topicNodes(topic: Topic, { say, cite, depth }: Voice): RootContent[] {
  const field = (name: string, value: string, references: PhrasingContent[] = []): Paragraph[] =>
    value === '' ? [] : [paragraph(...label(say(name)), ...titleNodes(say(value)), ...references)]
  const steps = topic.steps.filter(Boolean).map((step) => [paragraph(...titleNodes(say(step)))])
  return [
    ...(topic.title === '' ? [] : [heading(depth === 2 ? 3 : 4, say(topic.title))]),
    ...field('Problem', topic.problem),
    ...field('Change', topic.text, cite(topic.changes)),
    ...field('Impact', topic.impact),
    ...(steps.length > 0 ? [paragraph(...label(say('Steps to test')).slice(0, 1)), list(true, steps)] : []),
  ]
}
