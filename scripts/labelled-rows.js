// Reads labelled changes and scores answers against them. docs/dev/model.md describes the rows and the figures.
import { readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'

/** The four classes that projects agree on, by label or category. */
const FOUR = {
  feature: 'feature',
  performance: 'feature',
  deprecation: 'feature',
  fix: 'fix',
  security: 'fix',
  docs: 'docs',
  dependencies: 'chore',
  internal: 'chore',
  chore: 'chore',
}

export function readRows(path) {
  const bytes = readFileSync(path)
  const lines = (path.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString().split('\n')
  return lines.filter((line) => line.trim() !== '').map((line) => JSON.parse(line))
}

/** `answers` are pairs of a row's `label` and the `category` that it was given. */
export function score(answers) {
  const all = answers.map(({ label, category }) => ({ want: FOUR[label], got: FOUR[category] }))
  const labelled = all.filter(({ want }) => want !== undefined)
  const isMaintenance = (name) => name === 'docs' || name === 'chore'
  const share = (rows, test) => (rows.length > 0 ? rows.filter(test).length / rows.length : null)
  const f1s = [...new Set(labelled.map(({ want }) => want))].map((name) => {
    const count = (test) => labelled.filter(test).length
    const hits = count(({ want, got }) => want === name && got === name)
    return (2 * hits) / (count(({ want }) => want === name) + count(({ got }) => got === name))
  })
  const figures = {
    accuracy4: share(labelled, ({ want, got }) => want === got),
    macroF1_4: f1s.reduce((sum, f1) => sum + f1, 0) / f1s.length,
    buried: share(
      labelled.filter(({ want }) => !isMaintenance(want)),
      ({ got }) => isMaintenance(got),
    ),
    unlistedQuiet: share(
      all.filter(({ want }) => want === undefined),
      ({ got }) => isMaintenance(got),
    ),
  }
  const rounded = Object.entries(figures).map(([name, value]) => [name, value && Number(value.toFixed(3))])
  return { rows: labelled.length, ...Object.fromEntries(rounded) }
}
