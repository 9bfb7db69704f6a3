// A language model on loopback that speaks both protocols.
import { startLoopback, type Json, type Loopback, type Reply, type Request } from '../support/loopback.ts'

/** What a request says, whatever its protocol. */
export interface Asked {
  instructions: string
  material: Json
  schema: Json
}

export function readAsked({ json }: Request): Asked {
  const instructions = json.system ?? json.messages[0].content
  return {
    instructions,
    material: JSON.parse(json.messages.at(-1).content),
    schema: JSON.parse(instructions.split('\n').at(-1)),
  }
}

export function replyWith({ path }: Request, answer: unknown): Reply {
  const text = typeof answer === 'string' ? answer : JSON.stringify(answer)
  return path.endsWith('/messages')
    ? {
        body: {
          content: [
            { type: 'thinking', thinking: '{}' },
            { type: 'text', text },
          ],
          stop_reason: 'end_turn',
        },
      }
    : { body: { choices: [{ message: { content: text, refusal: null }, finish_reason: 'stop' }] } }
}

/** Does all that it may be asked, from the material alone. */
export function faithfulAnswer({ material }: Asked): Json {
  const { texts, changes, reword, settle, soFar } = material
  if (texts) return { translations: texts.map(({ id, text }: Json) => ({ id, text: `DE ${text}` })) }
  const told = (prefix: string) =>
    changes.map(({ id, entry }: Json) => ({ changes: [id], text: `${prefix} ${entry}` }))
  return {
    highlights: [
      ...(soFar.highlights ?? []),
      ...told('Look:').map((block: Json) => ({ ...block, title: 'News' })),
    ].slice(0, 3),
    narrative: [...(soFar.narrative ?? []), ...told('Story:')].slice(0, 5),
    brief: told('Done:').map((block: Json) => ({
      ...block,
      title: 'Topic',
      problem: 'It hurt.',
      impact: '',
      steps: ['Try it.'],
    })),
    entries: changes
      .filter(({ id }: Json) => reword.includes(id))
      .map(({ id, entry }: Json) => ({ id, text: `Plainly: ${entry}` })),
    categories: settle.map((id: string) => ({ id, category: 'performance' })),
  }
}

/** `answer` gives what the model says: text, or anything else as JSON. */
export const fakeModel = (answer: (asked: Asked) => unknown = faithfulAnswer): Promise<Loopback> =>
  startLoopback((request) => replyWith(request, answer(readAsked(request))))
