// Names the cause of a failed request. It never quotes the service, whose errors may repeat the key or what it was sent.
import * as z from 'zod'
import type { HttpAnswer } from '../../net/http.ts'
import type { Prompt } from './protocols.ts'

export const CONTEXT_TOO_SMALL =
  "The model's context is too small for the changes. Choose a model with a larger context, or lower `editor.budget` in the config. " +
  'For Ollama, start the server with OLLAMA_CONTEXT_LENGTH=32768 or more.'

/** Services use the same statuses for these as for other errors, so their words decide. The first match wins. */
const CAUSES: [words: RegExp, message: string][] = [
  [
    /insufficient[_ ](?:quota|credits?|balance|funds)|credit balance|billing[_ ](?:error|hard|not)/i,
    "The account has no credit left. Add some in the provider's billing settings.",
  ],
  [
    /quota|usage limit|spend(?:ing)? limit|per day/i,
    "The key's quota is used up. Raise it at the provider, or run again once it is renewed.",
  ],
  [
    /context[_ ](?:length|size|window|limit)|prompt is too long|input is too long|request[_ ]too[_ ]large/i,
    CONTEXT_TOO_SMALL,
  ],
  [
    /max_(?:completion_)?tokens[^.]{0,80}(?:too large|less than|at most|> \d)/i,
    'The model allows fewer tokens in an answer. Lower `editor.max-tokens` in the config.',
  ],
]

/** A cause that neither another form of the request nor another try can change. Null if there is none. */
export function lastingCause({ status, text }: HttpAnswer): string | null {
  const words = status === 402 ? 'insufficient credit' : status === 413 ? 'request too large' : text
  return status < 500 ? (CAUSES.find(([pattern]) => pattern.test(words))?.[1] ?? null) : null
}

export function describeFailure(answer: HttpAnswer): string {
  const { status } = answer
  const usual =
    status === 401 || status === 403
      ? 'Check `editor-key`.'
      : status === 429 || status >= 500
        ? 'Run again later.'
        : 'Check `editor-url`, `editor-model` and `editor-protocol`.'
  return `Its service answered HTTP ${status}. ${lastingCause(answer) ?? usual}`
}

/** No tokenizer packs more characters of ordinary text into a token. */
const MOST_CHARACTERS_A_TOKEN = 6

const usage = z.object({ usage: z.object({ prompt_tokens: z.number().positive() }) })

/** Ollama drops what does not fit its context and reports no error. Only its count of the tokens tells. */
export function wasTruncated({ json }: HttpAnswer, { system, user }: Prompt): boolean {
  const read = usage.safeParse(json).data?.usage.prompt_tokens ?? Infinity
  return read * MOST_CHARACTERS_A_TOKEN < system.length + user.length
}
