import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from '@jest/globals'
import { ROOT } from '../support/process.ts'

const SOURCE = join(ROOT, 'src')
const sources = new Map(
  readdirSync(SOURCE, { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => [path, readFileSync(join(SOURCE, path), 'utf8')]),
)

/** Imports of types count too: they make a cycle as hard to read. */
const importsOf = (path) =>
  Array.from(sources.get(path).matchAll(/(?:from |import\()'(\.[^']*\.ts)'/g), ([, to]) =>
    join(dirname(path), to),
  )

test('no import leads back to its own file', () => {
  const done = new Set()
  const cycles = []
  function visit(path, trail) {
    if (trail.includes(path)) cycles.push([...trail.slice(trail.indexOf(path)), path].join(' → '))
    if (trail.includes(path) || done.has(path)) return
    for (const next of importsOf(path)) visit(next, [...trail, path])
    done.add(path)
  }
  for (const path of sources.keys()) visit(path, [])
  expect(done.size).toBe(sources.size)
  expect(cycles).toEqual([])
})
