import * as z from 'zod'
import { DraftwrightError } from '../../model/errors.ts'

export interface Prompt {
  system: string
  user: string
  schema: object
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

const MAX_TOKENS = 8192
const REFUSED = 'The model refused to answer.'
const CUT_OFF = 'Its answer was cut off.'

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
  bodies(model, { system, user, schema }) {
    const messages = [
      { role: 'system', content: system },
      { role: 'user', content: user },
    ]
    const strict = { type: 'json_schema', json_schema: { name: 'release_notes', schema, strict: true } }
    return [
      { model, messages, max_completion_tokens: MAX_TOKENS, response_format: strict },
      { model, messages, max_tokens: MAX_TOKENS, response_format: { type: 'json_object' } },
      { model, messages },
    ]
  },
  read(json) {
    const [{ message, finish_reason }] = envelope(
      json,
      z.object({ choices: z.tuple([choice], choice) }),
    ).choices
    if (message.refusal || finish_reason === 'content_filter') throw new AnswerError(REFUSED)
    if (finish_reason === 'length') throw new AnswerError(CUT_OFF)
    return message.content ?? ''
  },
}

const anthropic: Protocol = {
  paths: (base) => [base.endsWith('/messages') ? base : `${base.replace(/\/v1$/, '')}/v1/messages`],
  headers: (key) => ({ 'anthropic-version': '2026-10-21', ...(key && { 'x-api-key': key }) }),
  bodies(model, { system, user, schema }) {
    const plain = { model, max_tokens: MAX_TOKENS, system, messages: [{ role: 'user', content: user }] }
    return [{ ...plain, output_config: { format: { type: 'json_schema', schema } } }, plain]
  },
  read(json) {
    const { content, stop_reason } = envelope(
      json,
      z.object({ content: blocks, stop_reason: z.string().nullish() }),
    )
    if (stop_reason === 'refusal') throw new AnswerError(REFUSED)
    if (stop_reason === 'max_tokens') throw new AnswerError(CUT_OFF)
    return content
  },
}

export const PROTOCOLS = new Map(Object.entries({ openai, anthropic }))

function envelope<Data>(json: unknown, schema: z.ZodType<Data>): Data {
  const parsed = schema.safeParse(json)
  if (parsed.success) return parsed.data
  throw new DraftwrightError("Its service gave no model's answer. Check `editor-url` and `editor-protocol`.")
}
