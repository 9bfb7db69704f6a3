import { shortSha } from '../model/history.ts'
import { unique } from '../text/collections.ts'

interface Citation {
  id: string
  /** In running words, as in "slower since #38", and not set apart as an entry's own reference is. */
  passing: boolean
}

const REFERENCE = /https?:\/\/[^\s<>()[\]]+|(?<![\w&/\\])(?:#|GH-)\d+\b|(?<![\w#@/-])[\da-f]{7,40}\b/g
const CHANGE_PAGE = /\/(?:(?:pulls?|merge_requests)\/(\d+)|commit\/([\da-f]{7,40}))\b/
const CODE_SPAN = /`[^`\n]*`/g
const AFTER_WORD = /\p{L} \[?$/u
// As GitHub's own notes cite a pull request: "Title by @ada in #38". A list of references goes on after "and".
const SET_APART = /(?:\bby @\S+ in|\d\)? and) \[?$/
const LOOK_BACK = 60

/** The changes that a piece of Markdown cites. With `repositoryUrl`, links to other repositories do not count. */
export function citations(markdown: string, repositoryUrl = ''): Citation[] {
  const text = markdown.replace(CODE_SPAN, (span) =>
    /^`[\da-f]{7,40}`$/.test(span) ? span.slice(1, -1) : '',
  )
  return Array.from(text.matchAll(REFERENCE)).flatMap(({ 0: reference, index }) => {
    const id = idOfReference(reference, repositoryUrl)
    if (!id) return []
    const before = text.slice(Math.max(0, index - LOOK_BACK), index)
    // The address of `[#38](…)` says nothing that its text has not.
    if (before.endsWith(`[${id}](`)) return []
    return [{ id, passing: AFTER_WORD.test(before) && !SET_APART.test(before) }]
  })
}

export const citedIds = (markdown: string): string[] => unique(citations(markdown).map(({ id }) => id))

export const withoutReferences = (markdown: string): string => markdown.replace(REFERENCE, ' ')

function idOfReference(reference: string, repositoryUrl: string): string | null {
  if (!reference.startsWith('http')) {
    return /^(?:#|GH-)/.test(reference) ? reference.replace('GH-', '#') : shortSha(reference)
  }
  if (repositoryUrl && !reference.toLowerCase().startsWith(`${repositoryUrl.toLowerCase()}/`)) return null
  const [, number, sha] = CHANGE_PAGE.exec(reference) ?? []
  return number ? `#${number}` : sha ? shortSha(sha) : null
}
