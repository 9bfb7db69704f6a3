import type { Category } from '../model/category.ts'
import type { Signals } from './signals.ts'
import { readDescription } from './description.ts'
import { isAdvisoryMerge } from './headline.ts'

export const ADVISORY =
  /\b(?:CVE-\d{4}-\d{4,7}|GHSA(?:-[a-z\d]{4}){3}|(?:RUSTSEC|PYSEC|GO)-\d{4}-\d{1,5})\b/gi

const WEAKNESS =
  /\[security\]|\bsecurity (?:fix|issue|hole|flaw|advisor|update|upgrade|patch)|\bvulnerabilit(?:y|ies)\b(?! (?:scan|report|check|data))|\b(?:xss|ssrf|redos|(?:sql|command|code|shell|header) injection|(?:path|directory) traversal|prototype pollution|remote code execution|privilege escalation)\b(?! (?:rule|check|detect|scan|test|lint))/i

/** Where a bot's own account of an update ends, and its quotation of the other project begins. */
const UPSTREAM = /^(?:#{1,6} |\*\*)?(?:release notes|changelog|commits|sourced from)\b/im
const FIXES = /^\W{0,4}(?:this (?:pr |change )?)?(?:fix|address|resolve|mitigate|close|patch)/i

/** What shows that a change fixes a vulnerability, if anything does. */
export function securityEvidence({ change, title, update }: Signals, category: Category): string | null {
  if (title.reverts || category === 'docs' || /^(?:ignore|suppress|silence)\b/i.test(title.text)) return null
  if (isAdvisoryMerge(change)) return "it comes from an advisory's private fork"
  const named = change.title.match(ADVISORY)?.[0]
  if (named && category !== 'feature') return `its title names ${named}`
  if (category !== 'fix' && category !== 'dependencies') return null
  const weakness = WEAKNESS.exec(change.title)?.[0]
  if (weakness) return `its title says ${weakness}`
  if (title.scope?.toLowerCase() === 'security') return 'scope security'
  const advisory = mendedAdvisory(change.body, update !== null)
  return advisory && `it fixes ${advisory}`
}

/** An update that names an advisory is about it. A fix may only mention one, so it must say that it fixes it. */
function mendedAdvisory(body: string, isUpdate: boolean): string | null {
  if (!body.match(ADVISORY)) return null
  const [own = ''] = body.split(UPSTREAM, 1)
  const lines = readDescription(own).flatMap(({ kind, source }) =>
    (kind === 'prose' || kind === 'heading') && (isUpdate || FIXES.test(source)) ? source : [],
  )
  return lines.join('\n').match(ADVISORY)?.[0] ?? null
}
