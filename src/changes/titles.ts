const LONGEST_COMPARED = 300
const TYPE = /^(?:feat|fix|perf|docs|test)(?=[(!:])/i
const NEW_WORK = /^(?:feat|add|implement|introduce|replace|rework|support)\b/i

/** A title without what copying or reverting adds to it: numbers, branch tags, a type prefix, case and punctuation. */
export function normalizeTitle(title: string): string {
  const words = title
    .slice(0, LONGEST_COMPARED)
    .toLowerCase()
    .replace(/\((?:backport |cherry[- ]pick )?#\d+\)/g, '')
    .replace(/^(?:\[[^\]]*\] *)+/, '')
    .replace(/^\w+(?:\([^)]*\))?!?: /, '')
    .match(/[\p{L}\p{N}]+/gu)
  return words?.join(' ') ?? ''
}

export const announcesNewWork = (title: string): boolean => NEW_WORK.test(title)

/**
 * Whether two titles can be one change's: one is the other with words around it, which make it no revert and no other
 * type of change. It backs other evidence up, and proves nothing alone.
 */
export function areSimilarTitles(a: string, b: string): boolean {
  if (a === b) return true
  const [aType, bType] = [a, b].map((title) => TYPE.exec(title)?.[0].toLowerCase())
  const [aReverts, bReverts] = [a, b].map((title) => title.match(/\brevert/gi)?.length)
  if ((aType && bType && aType !== bType) || aReverts !== bReverts) return false
  const [short = '', long = ''] = [a, b].map(normalizeTitle).sort((x, y) => x.length - y.length)
  const isTelling = short.split(' ').length >= 3 || short.length * 2 > long.length
  return isTelling && ` ${long} `.includes(` ${short} `)
}
