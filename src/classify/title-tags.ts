/** Names that only look like a ticket's key. */
const STANDARD =
  /^(?:utf|ucs|sha|md|aes|rsa|crc|iso|ieee|rfc|[jkps]ep|[be]ip|cve|cwe|ecma|es|http|tls|gpt|base|x|ipv|arm|win)-/i

const RELEASE_BRANCH =
  /^(?:(?:release|releases|stable|branch|maint|maintenance|rel|lts)[-/ _]v?\d[\w.-]*|v?\d+\.(?:\d+|x)(?:\.(?:\d+|x))?(?:-\w+)?|v\d+)$/i

const BACKPORT_WORD =
  /^(?:backport.*|automated|manual|of|to|from|into|for|on|pr|branch|commit|main|master|release|stable|->)$|\d/

/** A bare key needs a long number, or a new sentence after it: `ESP-32 support` has none. */
const LEADING_TAG =
  /^(?:\(([^)]{1,40})\):? |([A-Z][A-Z\d]{1,9}-\d{1,7})(?: [-–|] |(?<=\d{3}) | (?=[A-Z[]|[a-z]{2,8}[(:!]|(?:add|fix|update|remove) ))|((?:[Bb]ackport|[Cc]herry[- ]pick)[^:]{0,50}): )/
const QUOTED_BACKPORT = /^Backport (?:"(.+)" to \S+|PR #\d+ on branch \S+ \((.+)\))$/
const TRAILING_TAG = / (?:\(([^()]{1,60})\)|\[([^[\]]{1,60})\])$/

/** `SHOP-41`, `gh-1234`, or several. In lower case, one or two digits are more likely a version: `node-20`. */
export const isTicketKey = (tag: string): boolean =>
  tag
    .split(/, ?| /)
    .every((key) => /^(?:[A-Z][A-Z\d]{1,9}-\d{1,7}|[a-z]{2,10}-\d{3,7})$/.test(key) && !STANDARD.test(key))

/** `backport #12`, `1.x backport`, `release-1.2`, `3.12`. */
export function isBackportTag(tag: string): boolean {
  if (RELEASE_BRANCH.test(tag)) return true
  const words = tag
    .toLowerCase()
    .replace(/cherry[- ]?pick/, 'backport')
    .split(/[ :]+/)
  return words.some((word) => word.startsWith('backport')) && words.every((word) => BACKPORT_WORD.test(word))
}

/** Meant for reviewers or for CI, or too vague to name a category. */
export const isRemark = (tag: string): boolean =>
  /^(?:wip|draft|rfc|mrg(?:\+\d)?|review|automated|changed?|nfc|no-?issue|no-?ticket|(?:skip|no)[ -]ci|ci[ -]skip)$/i.test(
    tag,
  )

export function withoutLeadingTag(text: string): string {
  const [piece, round, key, backport] = LEADING_TAG.exec(text) ?? []
  const tag = round ?? key ?? backport
  if (piece && tag && (isTicketKey(tag) || isBackportTag(tag) || isRemark(tag)))
    return text.slice(piece.length).trimStart()
  return text.replace(QUOTED_BACKPORT, '$1$2')
}

export function withoutTrailingTags(text: string): string {
  let rest = text
  for (let tags = 0; tags < 4; tags++) {
    const [piece, round, square] = TRAILING_TAG.exec(rest) ?? []
    const tag = round ?? square
    if (!piece || !tag) break
    // `(v2)` at the end is more often part of the sentence than the name of a branch.
    const backport = isBackportTag(tag) && (square !== undefined || !/^v?[\d.]+$/.test(tag))
    if (!backport && !isTicketKey(tag) && !isRemark(tag)) break
    rest = rest.slice(0, -piece.length)
  }
  return rest
}
