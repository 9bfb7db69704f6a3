import type { Clues } from './clues.ts'
import { proseOf, readDescription } from './description.ts'

export const ADVISORY =
  /\b(?:CVE-\d{4}-\d{4,7}|GHSA(?:-[a-z\d]{4}){3}|(?:RUSTSEC|PYSEC|GO)-\d{4}-\d{1,5})\b/gi

const WEAKNESS =
  /\[security\]|\bsecurity (?:fix|issue|hole|flaw|advisor|update|patch)|\bvulnerabilit(?:y|ies)\b(?! (?:scan|report|check|data))|\b(?:xss|ssrf|redos|(?:sql|command|code|shell|header) injection|(?:path|directory) traversal|prototype pollution|remote code execution|privilege escalation)\b(?! (?:rule|check|detect|scan|test|lint))/i

/** Where a bot's own account of an update ends, and its quotation of the other project begins. */
const UPSTREAM = /^(?:#{1,6} |\*\*)?(?:release notes|changelog|commits|sourced from)\b/im

/** What shows that a fix or an update mends a vulnerability, if anything does. */
export function securitySign({ change, title, update }: Clues): string | null {
  const inTitle = change.title.match(ADVISORY)?.[0] ?? WEAKNESS.exec(change.title)?.[0]
  if (inTitle) return `its title says ${inTitle}`
  if (title.scope?.toLowerCase() === 'security') return 'scope security'
  if (!change.body.match(ADVISORY)) return null
  const [own = ''] = change.body.split(UPSTREAM, 1)
  // An update that names an advisory is about it. A fix may only mention one, so it must say that it mends it.
  const lines = update
    ? readDescription(own).flatMap(({ kind, source }) =>
        kind === 'prose' || kind === 'heading' ? source : [],
      )
    : proseOf(readDescription(own))
        .split('\n')
        .filter((line) =>
          /^\W{0,4}(?:this (?:pr |change )?)?(?:fix|address|resolve|mitigate|close|patch)/i.test(line),
        )
  const advisory = lines.join('\n').match(ADVISORY)?.[0]
  return advisory ? `it mends ${advisory}` : null
}
