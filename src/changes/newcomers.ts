import { isListed, type Change } from '../model/change.ts'
import { personKey, type Person, type Signature } from '../model/history.ts'
import type { Newcomer } from '../model/release.ts'
import { groupBy, uniqueBy } from '../text/collections.ts'

/** Someone who is the main author of a change, with all that could show earlier work of theirs. */
export interface Author {
  person: Person
  signatures: Signature[]
  /** Oldest first. */
  changes: Change[]
}

export function mainAuthors(changes: readonly Change[]): Author[] {
  const authored = changes.flatMap((change) =>
    change.authors[0]?.bot === false ? { person: change.authors[0], change } : [],
  )
  return [...groupBy(authored, ({ person }) => personKey(person)).values()].flatMap((group) => {
    const person = group[0]?.person
    if (!person) return []
    const theirs = group.map(({ change }) => change)
    const signatures = theirs.flatMap(({ commits }) =>
      commits.map(({ author }, at) => ({ ...author, isFirst: at === 0 })),
    )
    const own = signatures.filter(({ login, isFirst }) => (login === null ? isFirst : login === person.login))
    return { person, signatures: uniqueBy(own, ({ email }) => email), changes: theirs }
  })
}

/** Whether one of their merged pull requests is older than all of theirs in this range. */
export function mergedBefore(
  { changes }: Author,
  earliest: readonly { number: number; mergedAt: string }[],
): boolean {
  const isInRange = (number: number): boolean => changes.some(({ pr }) => pr === number)
  const firstInRange =
    earliest.find(({ number }) => isInRange(number))?.mergedAt ?? changes[0]?.mergedAt ?? ''
  return earliest.some(({ number, mergedAt }) => !isInRange(number) && mergedAt < firstInRange)
}

/** The first listed change of each. Someone whose first work has already shipped is not new. */
export function firstContributions(
  firstTimers: readonly Author[],
  classified: readonly Change[],
): Newcomer[] {
  const byId = new Map(classified.map((change) => [change.id, change]))
  return firstTimers.flatMap(({ person, changes }) => {
    const theirs = changes.flatMap(({ id }) => byId.get(id) ?? [])
    const first = theirs.find(isListed)
    return first && !theirs.some(({ alreadyShipped }) => alreadyShipped) ? { person, change: first.id } : []
  })
}
