import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { mergeBody } from '../../src/merge/merge.ts'
import { readPrerelease } from '../../src/merge/read-back.ts'
import type { ClassifiedChange } from '../../src/model/change.ts'
import { change, documentOf } from './documents.ts'

const CATEGORIES = ['feature', 'fix', 'docs', 'chore'] as const
const LAYOUTS = [
  {},
  { components: { ui: 'UI', db: 'Storage' } },
  { header: '# Widget', footer: 'Install it:\n\n```sh\nnpm i\n```' },
]
const ADDITIONS = [
  '- WORD',
  '\nWORD\n',
  '\n## WORD\n',
  '\n> [!NOTE]\n> WORD\n',
  '\n```\nWORD\n```\n',
  '\n![WORD](a.png)\n',
  '\n<details><summary>WORD</summary>\n\nMore.\n\n</details>\n',
]
const isEntry = (line: string) => line.startsWith('- ')

/** A repository and its draft. Each change and each typed text has a word of its own, to be counted in the body. */
class World {
  body = ''
  changes: ClassifiedChange[] = []
  /** What people typed and have not deleted since. */
  typed = new Set<string>()
  /** The words of the changes whose entry was deleted or reworded, and so must not show again. */
  banished = new Set<string>()
  /** The words of deleted or reworded entries that became security fixes later, and so may show again. */
  pardoned = new Set<string>()

  tag = 'v1.1.0'
  #words = 0

  word = (kind: string) => `${kind}${(this.#words += 1)}x`

  /** Edits one of the lines that `may` accepts. */
  edit(pick: number, may: (line: string) => boolean, act: (lines: string[], at: number) => void) {
    const lines = this.body.split(/\r?\n/)
    let fenced = false
    const places = lines.flatMap((line, at) => {
      if (line.startsWith('```')) fenced = !fenced
      return !fenced && may(line) ? [at] : []
    })
    if (places.length > 0) act(lines, places[pick % places.length])
    this.body = lines.join('\r\n')
  }

  type(template: string) {
    const word = this.word('typed')
    this.typed.add(word)
    return template.replace('WORD', word)
  }

  erase(line: string) {
    for (const word of line.match(/typed\d+x/g) ?? []) this.typed.delete(word)
    for (const word of line.match(/change\d+x/g) ?? []) this.banished.add(word)
  }
}

const STEPS: Record<string, (world: World, a: number, b: number) => void> = {
  land(world, a, b) {
    const word = world.word('change')
    const files = [{ path: `${['ui', 'db', 'lib'][b % 3]}/a.js`, status: 'modified' as const }]
    world.changes.push(
      change(Number(word.slice(6, -1)), `Improve ${word}`, { category: CATEGORIES[a % 4], files }),
    )
  },
  revert: (world, a) => void world.changes.splice(a % world.changes.length, 1),
  relabel(world, a, b) {
    const each = world.changes[a % world.changes.length]
    if (each) Object.assign(each, { category: CATEGORIES[b % 4], note: `${each.note} again` })
  },
  secure(world, a) {
    const each = world.changes[a % world.changes.length]
    if (!each) return
    each.category = 'security'
    world.pardoned.add(each.title.replace('Improve ', ''))
  },
  moveTag(world, a) {
    world.changes.splice(-1, a % 2)
    world.tag = `v${1 + (a % 3)}.1.0`
  },
  reword: (world, a, b) =>
    world.edit(a, isEntry, (lines, at) => {
      world.erase(lines[at])
      lines[at] = world.type(`- WORD${b % 2 ? (/ \(#.*/.exec(lines[at])?.[0] ?? '') : ''}`)
    }),
  extend: (world, a) => world.edit(a, isEntry, (lines, at) => void (lines[at] += world.type(' WORD'))),
  delete: (world, a) => world.edit(a, isEntry, (lines, at) => world.erase(lines.splice(at, 1)[0])),
  move: (world, a, b) =>
    world.edit(a, isEntry, (lines, at) => {
      const others = lines.flatMap((line, other) => (isEntry(line) ? [other] : []))
      lines.splice(others[b % others.length], 0, ...lines.splice(at, 1))
    }),
  lift: (world, a) => world.edit(a, isEntry, (lines, at) => void lines.unshift(...lines.splice(at, 1), '')),
  add: (world, a, b) =>
    world.edit(
      a,
      () => true,
      (lines, at) => void lines.splice(at + 1, 0, world.type(ADDITIONS[b % ADDITIONS.length])),
    ),
  flatten: (world, a) =>
    world.edit(
      a,
      (line) => /^(?:## |\*\*\w+\*\*$)/.test(line),
      (lines, at) => world.erase(lines.splice(at, 1)[0]),
    ),
  rename: (world, a) =>
    world.edit(
      a,
      (line) => line.startsWith('## '),
      (lines, at) => {
        world.erase(lines[at])
        lines[at] = world.type('## WORD')
      },
    ),
}

const step = fc.tuple(fc.constantFrom('land', 'land', ...Object.keys(STEPS)), fc.nat(99), fc.nat(99))
const rounds = fc.array(fc.array(step, { maxLength: 6 }), { minLength: 2, maxLength: 5 })

test('over random edits and changes, typed text survives, no entry doubles or returns, and a second run is idle', () => {
  fc.assert(
    fc.property(fc.constantFrom(...LAYOUTS), rounds, (layout, allSteps) => {
      const world = new World()
      const opening = [0, 1, 4, 3].map((category, at) => ['land', category, at] as const)
      for (const steps of [opening, ...allSteps]) {
        for (const [name, a, b] of steps) STEPS[name](world, a, b)
        const document = documentOf(world.changes, layout)
        const options = { facts: { tag: world.tag } }
        const { body } = mergeBody(world.body, document, options)
        const times = (word: string) => [word, body.split(word).length - 1]

        for (const word of world.typed) {
          expect(body.split(/\r?\n/)).toContain(world.body.split(/\r?\n/).find((line) => line.includes(word)))
          expect(times(word)).toEqual([word, 1])
        }
        for (const { title } of world.changes) {
          const word = title.replace('Improve ', '')
          if (world.banished.has(word) && world.pardoned.has(word)) expect(times(word)[1]).toBeLessThan(2)
          else expect(times(word)).toEqual([word, world.banished.has(word) ? 0 : 1])
        }
        expect(mergeBody(body, document, options).body).toBe(body)

        // If this was a candidate, the final release has each change once, in our words or in theirs.
        const { carried } = readPrerelease(body, document)
        const final = mergeBody('', document, { carried }).body
        for (const { id, title } of world.changes) {
          const word = title.replace('Improve ', '')
          const wording = carried.findLast(({ changes }) => changes.includes(id))
          if (wording && final.includes(wording.markdown)) continue
          expect([word, final.split(word).length - 1]).toEqual([word, 1])
        }
        expect(mergeBody(final, document, { carried }).body).toBe(final)
        world.body = body
      }
    }),
    { seed: 20260105, numRuns: 40 },
  )
})
