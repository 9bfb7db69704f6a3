import { isListed, type ClassifiedChange } from '../model/change.ts'
import type { Person } from '../model/history.ts'
import type { Release } from '../model/release.ts'
import { fullName } from '../model/repository.ts'

const nameOf = ({ login, name }: Person): string => login ?? name

/** Why a change is where it is, or why it is nowhere. */
export function reasonFor({ leftOut, joins, folded, reason }: ClassifiedChange): string {
  if (leftOut !== null) return `left out: ${leftOut}`
  if (joins !== null) return `joins ${joins}; ${reason}`
  return folded === null ? reason : `folded: ${folded}; ${reason}`
}

/** Every change of the range, listed or not. Programs read it: fields may be added, but none changed or removed. */
export function printManifest(release: Release): string {
  const { repository, tag, previousTag, previousReason, head, bump, bumpedBy, nextVersion } = release
  const changes = release.changes.map((change) => ({
    id: change.id,
    pr: change.pr,
    commits: change.commits.map(({ sha }) => sha),
    title: change.title,
    note: change.note,
    moreNotes: (change.moreNotes ?? []).map(({ note, category, breaking }) => ({ note, category, breaking })),
    scope: change.scope,
    authors: change.authors.map(nameOf),
    category: change.category,
    breaking: change.breaking,
    migration: change.migration,
    listed: isListed(change),
    reason: reasonFor(change),
    unsure: change.unsure,
    folded: change.folded !== null,
    joins: change.joins,
    backport: change.backport,
    labels: change.labels,
    closes: change.closes.map(({ number }) => number),
    tickets: change.tickets.map(({ id }) => id),
  }))
  const facts = { tag, previousTag, previousReason, head, bump, bumpedBy, nextVersion }
  const newcomers = release.newcomers.map(({ person }) => nameOf(person))
  const manifest = {
    schemaVersion: 1,
    repository: repository && fullName(repository),
    ...facts,
    newcomers,
    changes,
  }
  return `${JSON.stringify(manifest, null, 2)}\n`
}
