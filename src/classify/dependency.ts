import type { Change, DependencyBump } from '../model/change.ts'
import type { ChangedFile } from '../model/history.ts'
import { fileKind, touchesOnly } from './file-kinds.ts'
import type { Title } from './title.ts'

/** An update of dependencies. `bump` is null where the title names no single one with its version. */
export interface Update {
  bump: DependencyBump | null
}

const LONGEST_TITLE = 300
const VERSION = String.raw`\x60?([~^<>=!]{0,2} ?v?\d[\w.+*-]*(?:, ?[<>=!]{1,2} ?[\d.*]+)?|[\da-f]{7,40})\x60?`
const BUMP = new RegExp(
  String.raw`^(bump|update|upgrade|downgrade|pin)(?:e?[ds])? (?:the )?((?:dev ?)?dependency |module |(?:rust )?crate |gem |plugin |helm release )?` +
    String.raw`\x60?([\w@][\w@./:[\]-]*)\x60?( (?:requirement|action|digest|docker tag|docker digest|monorepo|dependency|crate|gem|package|image|version))?` +
    String.raw`(?: from ${VERSION})? (?:to|->|→) (?:version )?${VERSION}(?=$|[ ,:])(.*)`,
  'i',
)
/** What may follow the version: a folder, a group, a tag, or the reason for a security update. */
const AFTER_VERSION =
  /^(?:$| in | across | ?[([]|,? (?:to|for|which) .*\b(?:cve|ghsa|security|vulnerab|advisor))/i
const NO_DEPENDENCY =
  /^(?:version|versions|msrv|copyright|year|changelog|docs?|readme|timeout|limit|default|minimum|api|schema|license)$/i
const MANY =
  /^(?:bump|update|upgrade|pin|refresh)(?:e?[ds])? (?:the \S+ group\b|(?:[\w/-]+ ){0,3}(?:dependencies|deps|(?:some|all|npm|nuget) packages$|lock ?files?)(?:$| [([]| to | in )|dependency )|^bump \S+ (?:and \d+ others?$|in the \S+ group)|^lock file maintenance|^pre-commit autoupdate/i
/** A longer title gives a reason, and a change to what the project requires is news. */
const MOVES =
  /^(?:upgrade|downgrade|bump|revert)(?!.*\b(?:min\w*|msrv|requir\w*|version|fix\w*|for)\b)(?: \S+){1,5}$/i
const UPDATE_BOT = /^(?:dependabot|renovate|depfu|snyk|greenkeeper|pyup|scala-steward)/i

export function readUpdate(title: Title, change: Change): Update | null {
  const text = title.text.slice(0, LONGEST_TITLE).replace(/\.$/, '')
  const [author] = change.authors
  const byBot = author?.bot === true
  const declared =
    (byBot && UPDATE_BOT.test(author.login ?? author.name)) ||
    title.prefix?.category === 'dependencies' ||
    hasDependencyScope(title)
  const bump = title.reverts ? null : readBump(text, declared || byBot)
  if (bump) return { bump: { ...bump, from: bump.from ?? (byBot ? tabledVersion(change.body) : null) } }
  const botUpdate = byBot && /^(?:bump|upgrade|vendor|roll)\b|^update\b.*\bv?\d+\.\d/i.test(text)
  return declared || botUpdate || MANY.test(text) || movesVersions(title, change) ? { bump: null } : null
}

/** `Upgrade the parser` and `Revert from parent 91 to 90`, where only manifests and lock files change. */
function movesVersions({ text, prefix }: Title, change: Change): boolean {
  const isLock = ({ path }: ChangedFile): boolean => fileKind(path) === 'lock'
  return (
    prefix === null &&
    MOVES.test(text) &&
    (/\d to v?\d/.test(text) || change.files?.some(isLock) === true) &&
    touchesOnly(change, (path) => ['manifest', 'lock', 'changelog'].includes(fileKind(path)))
  )
}

export const hasDependencyScope = ({ scope }: Title): boolean =>
  /^(?:dev-?)?dep(?:s|endency|endencies)?(?:-dev)?$/i.test(scope ?? '')

function readBump(text: string, expected: boolean): DependencyBump | null {
  const [, verb, kind, name, suffix, from, to, rest = ''] = BUMP.exec(text) ?? []
  if (!verb || !name || !to || NO_DEPENDENCY.test(name)) return null
  // "Update retries from 3 to 5" is no bump.
  const versioned = /^v\d|\d\.\d+\.\d/.test(to) || (verb.toLowerCase() !== 'update' && /\d\.\d/.test(to))
  const named = kind !== undefined || (suffix !== undefined && suffix !== ' version') || name.includes('/')
  // A title that goes on to say more is not one bump, and its words must not be lost in a joint entry.
  if (!(expected || versioned || named) || !AFTER_VERSION.test(rest)) return null
  return { name, from: from?.trim() ?? null, to: to.trim() }
}

/** Renovate gives the old version only in the table that opens its description. */
const tabledVersion = (body: string): string | null =>
  /`([^`\s]{1,40})` (?:->|→) `/.exec(body.slice(0, 2000))?.[1] ?? null
