import * as z from 'zod'
import type { Config } from '../../config/config.ts'
import { DraftwrightError } from '../../model/errors.ts'
import type { Log } from '../../model/log.ts'
import type { HttpAnswer } from '../../net/http.ts'
import { isTransientAnswer, requestJson } from '../../net/request.ts'
import { CONTEXT_TOO_SMALL, describeFailure, lastingCause, wasTruncated } from './failures.ts'
import { AnswerError, PROTOCOLS, type Prompt, type Protocol } from './protocols.ts'

export interface EditorContext {
  config: Config
  setting: (name: string) => string | undefined
  log: Log
}

export interface Question<Answer> {
  instructions: string
  material: object
  /** What the model is told to keep to. */
  asked: z.ZodType
  /** Wider than that, so that one wrong part does not spoil the rest. */
  accepted: z.ZodType<Answer>
}

/** Gives null when there is no usable answer, having warned of it. */
export type Ask = <Answer>(question: Question<Answer>) => Promise<Answer | null>

/** The model that the settings name. Once its service has failed, it is not called again. */
export function connectModel(context: EditorContext): Ask {
  const warned = new Set<string>()
  let isDown = false
  return async ({ instructions, material, asked, accepted }) => {
    if (isDown) return null
    const schema = z.toJSONSchema(asked)
    delete schema.$schema
    // Some servers ignore the schema in the request, so the model reads it too.
    const system = `${instructions}\n\nAnswer with one JSON object and nothing else. Its schema:\n${JSON.stringify(schema)}`
    const user = JSON.stringify(material, (_, value: unknown) =>
      typeof value === 'string' ? withoutEmails(value) : value,
    )
    try {
      return await complete(
        { system, user, schema, maxTokens: context.config.editor['max-tokens'] },
        accepted,
        context,
      )
    } catch (error) {
      if (!(error instanceof DraftwrightError)) throw error
      isDown = !(error instanceof AnswerError)
      if (!warned.has(error.message))
        context.log.warn(`The editor failed, so the plain wording stands. ${error.message}`)
      warned.add(error.message)
      return null
    }
  }
}

const withoutEmails = (text: string): string =>
  text.replace(/(?<![^\s<>()"',;:])[^\s<>()"',;:@]+@(?:[\p{L}\d-]+\.)+\p{L}{2,}/gu, '(address removed)')

async function complete<Answer>(
  prompt: Prompt,
  accepted: z.ZodType<Answer>,
  { config, setting }: EditorContext,
): Promise<Answer> {
  const protocol = chooseProtocol(setting('editor-protocol'))
  const key = setting('editor-key')
  const model = setting('editor-model')
  if (!model) throw new DraftwrightError('Set `editor-model` to the name of a model.')
  const bodies = protocol.bodies(model, prompt)
  const send = (url: URL, body: object): Promise<HttpAnswer> =>
    requestJson(url.href, {
      headers: protocol.headers(key),
      body,
      timeoutMs: Math.ceil(config.editor.timeout * 1000),
      tries: 3,
      shouldRetry: (answer) => isTransientAnswer(answer) && !lastingCause(answer),
    })

  function read(answer: HttpAnswer): Answer {
    try {
      return parseAnswer(protocol.read(answer.json), accepted)
    } catch (error) {
      throw error instanceof AnswerError && wasTruncated(answer, prompt)
        ? new AnswerError(CONTEXT_TOO_SMALL, { cause: error })
        : error
    }
  }

  const failures = []
  for (const url of endpoints(setting('editor-url'), protocol)) {
    for (const body of bodies) {
      const answer = await send(url, body)
      if (answer.status === 200) return read(answer)
      failures.push(answer)
      if (![400, 422].includes(answer.status) || lastingCause(answer)) break
    }
    if (failures.at(-1)?.status !== 404) break
  }
  throw new DraftwrightError(failures.slice(-1).map(describeFailure).join(''))
}

function chooseProtocol(name = 'openai'): Protocol {
  const protocol = PROTOCOLS.get(name.toLowerCase())
  if (!protocol) throw new DraftwrightError('`editor-protocol` must be `openai` or `anthropic`.')
  return protocol
}

/** There is no default address, so a key never goes to a host that nobody named. */
function endpoints(base: string | undefined, protocol: Protocol): URL[] {
  if (!base || !URL.canParse(base) || !/^https?:/i.test(base)) {
    throw new DraftwrightError(
      "Set `editor-url` to the address of the model's API, starting with https:// or http://.",
    )
  }
  return protocol
    .paths(new URL(base).pathname.replace(/\/$/, ''))
    .map((pathname) => Object.assign(new URL(base), { pathname }))
}

/** Models without structured output put their JSON in a code fence, or after their reasoning. */
function parseAnswer<Answer>(text: string, accepted: z.ZodType<Answer>): Answer {
  const said = /^\s*<think>/.test(text) ? text.slice(text.indexOf('</think>')) : text
  try {
    return accepted.parse(JSON.parse(said.slice(said.indexOf('{'), said.lastIndexOf('}') + 1)))
  } catch (error) {
    throw new AnswerError('Its answer was not the JSON that was asked for.', { cause: error })
  }
}
