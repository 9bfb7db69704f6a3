import type { Change } from '../model/change.ts'

/** GitHub gives this title to the fix of a security advisory, when it leaves its private fork. */
export const isAdvisoryMerge = ({ title }: Change): boolean =>
  /^Merge (?:commit from fork|pull request from GHSA-\S+)$/.test(title)

/** The title, or what the author wrote where GitHub replaced it or cut it short. */
export function headlineOf(change: Change): string {
  const { title, body } = change
  const [firstLine = ''] = body.trimStart().split('\n', 1)
  if (isAdvisoryMerge(change)) return firstLine.replace(/^\* /, '') || title
  const continued = title.endsWith('…') && firstLine.startsWith('…')
  return continued ? title.slice(0, -1) + firstLine.slice(1).replace(/ \(#\d+\)$/, '') : title
}
