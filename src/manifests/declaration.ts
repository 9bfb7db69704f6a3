import type { Span } from './spans.ts'
import { isVersion, type Spelling } from './spelling.ts'

/** One place where a file states a version. */
export interface Declaration {
  version: string
  offset: number
  /** It may be the version of something else, as a chart's `appVersion` may. */
  doubtful: boolean
  /** The edits that make it state another version. Throws if the format cannot hold that one. */
  restate: (version: string) => Span[]
}

export interface Manifest {
  name: string | null
  /** It is never published to a registry. */
  private: boolean
  declarations: Declaration[]
}

/** Nothing for what is no version, such as `$(BuildNumber)` or a path. A leading `v` is kept. */
export function declare(span: Span | undefined, spell: Spelling, doubtful = false): Declaration[] {
  if (!span || !isVersion(span.text)) return []
  const lead = /^v/i.exec(span.text)?.[0] ?? ''
  const restate = (version: string): Span[] => [{ ...span, text: lead + spell(version) }]
  return [{ version: span.text, offset: span.start, doubtful, restate }]
}
