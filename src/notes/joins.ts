import type { ClassifiedChange } from '../model/change.ts'

/**
 * Finds the change in whose entry a change is shown. That is the change itself if it joins none, if what it joins
 * is not shown, or if joining would bury that it is breaking.
 */
export function hostFinder(changes: ClassifiedChange[]): (change: ClassifiedChange) => ClassifiedChange {
  const shown = new Map(
    changes.filter(({ leftOut }) => leftOut === null).map((change) => [change.id, change]),
  )
  const hosts = new Map<ClassifiedChange, ClassifiedChange>()
  return (change) => {
    if (change.joins === null) return change
    const chain = new Set([change])
    let last = change
    while (!hosts.has(last)) {
      const next = shown.get(last.joins ?? '')
      if (!next || chain.has(next) || (last.breaking && !next.breaking)) break
      chain.add(next)
      last = next
    }
    const host = hosts.get(last) ?? last
    for (const link of chain) hosts.set(link, host)
    return host
  }
}
