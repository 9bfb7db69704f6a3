const LONGEST_COMPARED = 300

/** A title without what copying or reverting adds to it: numbers, branch tags, a type prefix, case and punctuation. */
export function essenceOf(title: string): string {
  const words = title
    .slice(0, LONGEST_COMPARED)
    .toLowerCase()
    .replace(/\((?:backport |cherry[- ]pick )?#\d+\)/g, '')
    .replace(/^(?:\[[^\]]*\] *)+/, '')
    .replace(/^\w+(?:\([^)]*\))?!?: /, '')
    .match(/[\p{L}\p{N}]+/gu)
  return words?.join(' ') ?? ''
}

/** Whether two titles can be one change's. It backs other evidence up, and proves nothing alone. */
export function resemble(a: string, b: string): boolean {
  if (a === b) return true
  const [left = [], right = []] = [a, b].map((title) => [...new Set(essenceOf(title).split(' '))])
  const shared = left.filter((word) => word !== '' && right.includes(word)).length
  return (
    shared / Math.max(left.length, right.length) > 0.5 ||
    (shared >= 3 && shared === Math.min(left.length, right.length))
  )
}
