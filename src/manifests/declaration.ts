import type { Span } from './spans.ts'
import { asNumbers, isVersion, sameVersion, type Spelling } from './spelling.ts'

/** One place where a file states a version. */
export interface Declaration {
  version: string
  offset: number
  /** It may be the version of something else, as a chart's `appVersion` may. */
  doubtful: boolean
  /** Whether it states this version, as far as its format can hold it. */
  states: (version: string) => boolean
  /** The edits that make it state another version. Throws if the format cannot hold that one. */
  restate: (version: string) => Span[]
}

export interface Manifest {
  name: string | null
  /** It is never published to a registry. */
  private: boolean
  declarations: Declaration[]
}

/** Empty for a value that is not a version, such as `$(BuildNumber)` or a path. A leading `v` is kept. */
export function declare(span: Span | undefined, spell: Spelling, doubtful = false): Declaration[] {
  if (!span || !isVersion(span.text)) return []
  const lead = /^v/i.exec(span.text)?.[0] ?? ''
  const restate = (version: string): Span[] => [{ ...span, text: lead + spell(version) }]
  const states = (version: string): boolean =>
    sameVersion(span.text, spell === asNumbers ? spell(version) : version)
  return [{ version: span.text, offset: span.start, doubtful, states, restate }]
}
