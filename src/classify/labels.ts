import { meaningOf, normalise, type Indicator } from './meaning.ts'

/**
 * What projects put before the kind of a change: `kind/bug`, `Type: Feature`, `C-bug`, `PR: Bug Fix`.
 * `area/` is not among them: it says where a change is, and a fix may well touch `area/docs`.
 */
const KIND_GROUP =
  /^(?:pr type|kind|type|t|c|k|i|is|category|cat|pr|tag|change|changelog|release notes?|rn|semver|impact) /

export function readLabels(labels: readonly string[]): Indicator[] {
  return labels.map((name) => ({
    name,
    meaning: meaningOf(name) ?? meaningOf(normalise(name).replace(KIND_GROUP, '')),
  }))
}
