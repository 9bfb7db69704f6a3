import * as z from 'zod'
import { DraftwrightError } from '../../model/errors.ts'

export interface Prompt {
  system: string
  user: string
  schema: object
  maxTokens: number
}

export interface Protocol {
  /** Where to post, given the path of `editor-url`. The next is tried after a 404. */
  paths(base: string): string[]
  headers(key: string | undefined): Record<string, string>
  /** The strictest first. The next is tried when the server does not understand one. */
  bodies(model: string, prompt: Prompt): object[]
  /** The text of the answer. */
  read(json: unknown): string
}

/** The service works, but this answer is of no use. */
export class AnswerError extends DraftwrightError {}

const REFUSED = 'The model refused to answer.'

/** A model that reasons can use the whole limit before it writes a word. */
function cutOff(text: string): AnswerError {
  const said = text.replace(/^\s*<think>[^]*?(?:<\/think>|$)/, '').trim()
  const cause =
    said === ''
      ? 'Its reasoning used up the token limit, and it gave no answer.'
      : 'Its answer was cut off at the token limit.'
  return new AnswerError(`${cause} Raise \`editor.max-tokens\` in the config.`)
}

const blocks = z
  .array(z.object({ type: z.string(), text: z.string().default('') }))
  .transform((all) => all.map(({ type, text }) => (type === 'text' ? text : '')).join(''))

const choice = z.object({
  message: z.object({ content: z.union([z.string(), blocks]).nullish(), refusal: z.string().nullish() }),
  finish_reason: z.string().nullish(),
})

const openai: Protocol = {
  paths(base) {
    if (base.endsWith('/chat/completions')) return [base]
    return base === '' ? ['/chat/completions', '/v1/chat/completions'] : [`${base}/chat/completions`]
  },
  headers: (key) => (key ? { authorization: `Bearer ${key}` } : {}),
  bodies(model, { system, user, schema, maxTokens }) {
    const messages = [
      { role: 'system', content: system },
      { role: 'user', content: user },
    ]
    const strict = { type: 'json_schema', json_schema: { name: 'release_notes', schema, strict: true } }
    return [
      { model, messages, max_completion_tokens: maxTokens, response_format: strict },
      { model, messages, max_tokens: maxTokens, response_format: { type: 'json_object' } },
      { model, messages },
    ]
  },
  read(json) {
    const [{ message, finish_reason }] = envelope(
      json,
      z.object({ choices: z.tuple([choice], choice) }),
    ).choices
    if (message.refusal || finish_reason === 'content_filter') throw new AnswerError(REFUSED)
    if (finish_reason === 'length') throw cutOff(message.content ?? '')
    return message.content ?? ''
  },
}

const anthropic: Protocol = {
  paths: (base) => [base.endsWith('/messages') ? base : `${base.replace(/\/v1$/, '')}/v1/messages`],
  headers: (key) => ({ 'anthropic-version': '2026-10-21', ...(key && { 'x-api-key': key }) }),
  bodies(model, { system, user, schema, maxTokens }) {
    const plain = { model, max_tokens: maxTokens, system, messages: [{ role: 'user', content: user }] }
    return [{ ...plain, output_config: { format: { type: 'json_schema', schema } } }, plain]
  },
  read(json) {
    const { content, stop_reason } = envelope(
      json,
      z.object({ content: blocks, stop_reason: z.string().nullish() }),
    )
    if (stop_reason === 'refusal') throw new AnswerError(REFUSED)
    if (stop_reason === 'max_tokens') throw cutOff(content)
    return content
  },
}

export const PROTOCOLS = new Map(Object.entries({ openai, anthropic }))

function envelope<Data>(json: unknown, schema: z.ZodType<Data>): Data {
  const parsed = schema.safeParse(json)
  if (parsed.success) return parsed.data
  throw new DraftwrightError("Its service gave no model's answer. Check `editor-url` and `editor-protocol`.")
}
