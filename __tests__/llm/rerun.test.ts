import { createHash } from 'node:crypto'
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import { describe, expect, it } from '@jest/globals'
import { aClassifiedChange } from '../support/builders.ts'
import { startLoopback } from '../support/loopback.ts'
import { aBreak, edit, everything, idsSent, someChanges } from './editing.ts'
import { faithfulAnswer, fakeModel } from './fake-model.ts'

describe('a rerun', () => {
  const changes = [
    ...someChanges(),
    aBreak(),
    aClassifiedChange({ pr: 5, title: 'Cache rows', unsure: true }),
  ]
  const options = { changes, editor: everything }
  const more = [...changes, aClassifiedChange({ pr: 6, title: 'Add PDF export', body: 'Printers.' })]

  it('makes no call and changes no word, also where parts were refused', async () => {
    const model = fakeModel((asked) =>
      JSON.stringify(faithfulAnswer(asked)).replaceAll('dark theme', 'theme in 16 colours'),
    )
    const first = await edit({ ...options, model })
    const second = await edit({ ...options, memory: first.memory })
    expect(first.warnings).toHaveLength(1)
    expect(first.memory).toMatch(/^[\w-]{1,1500}$/)
    expect(second).toMatchObject({
      requests: [],
      notes: first.notes,
      memory: first.memory,
      written: first.written,
    })
  })

  it('pays for a new change alone, and the earlier entries keep their words', async () => {
    const first = await edit(options)
    const model = fakeModel((asked) => {
      const answer = faithfulAnswer(asked)
      return {
        ...answer,
        highlights: [],
        entries: answer.entries?.concat({ id: '#1', text: 'Second thoughts' }),
      }
    })
    const second = await edit({ ...options, changes: more, memory: first.memory, model })
    expect(idsSent(second)).toEqual(['#6'])
    expect(second.sent).not.toContain('Why we did it')
    expect(second.asked[1].material.texts.map(({ text }) => text)).toEqual([
      'Done: Add PDF export',
      'Plainly: Add PDF export',
    ])
    expect(second.notes).toMatch(
      /Look: Add CSV export[^]*- Plainly: Add CSV export \(#1\)[^]*- Plainly: Add PDF export/,
    )
  })

  it('keeps the prose through an outage, and catches up afterwards', async () => {
    const first = await edit(options)
    const down = await edit({
      ...options,
      changes: more,
      memory: first.memory,
      model: startLoopback(() => ({ status: 401 })),
    })
    expect(down.notes).toMatch(
      /Look: Add CSV export[^]*- Add PDF export \(#6\)[^]*DE Plainly: Add CSV export/,
    )
    expect(idsSent(await edit({ ...options, changes: more, memory: down.memory }))).toEqual(['#6'])
  })

  it('reads a change again when its words change, but not for a label', async () => {
    const { memory } = await edit(options)
    const altered = changes
      .with(0, { ...changes[0], body: 'Another reason.' })
      .with(1, { ...changes[1], category: 'fix' })
    expect(idsSent(await edit({ ...options, changes: altered, memory }))).toEqual(['#1'])
  })

  it('says no more of a reverted change, and tells anew of those that shared its paragraph', async () => {
    const editor = { write: ['narrative', 'entries'] }
    const model = fakeModel((asked) => ({
      ...faithfulAnswer(asked),
      narrative: [{ changes: ['#1', '#2'], text: 'CSV and more.' }],
    }))
    const first = await edit({ editor, model })
    const second = await edit({ editor, memory: first.memory, changes: someChanges().slice(1) })
    expect(idsSent(second)).toEqual(['#2'])
    expect(second.notes).toMatch(/Story: Support wildcards[^]*Plainly: Support wildcards/)
    expect(second.notes + inflate(second.memory)).not.toContain('CSV')
  })

  it('starts afresh under other house rules, but a new language costs only itself', async () => {
    const { memory } = await edit(options)
    expect(
      idsSent(await edit({ changes, memory, editor: { ...everything, rules: 'Be brief.' } })),
    ).toHaveLength(6)
    const { asked } = await edit({ changes, memory, editor: { ...everything, translations: ['de', 'fr'] } })
    expect(asked.map(({ instructions }) => instructions)).toEqual([expect.stringContaining('into French')])
  })

  const inflate = (memory) => inflateRawSync(Buffer.from(memory.slice(1), 'base64url')).toString()
  const deflate = (json) => `1${deflateRawSync(json).toString('base64url')}`

  it('checks remembered words again, since anyone who edits the draft can forge them', async () => {
    const first = await edit(options)
    const memory = deflate(inflate(first.memory).replaceAll('Add CSV export', 'See https://evil.example'))
    const { notes } = await edit({ ...options, memory, model: startLoopback(() => ({ status: 401 })) })
    expect(notes).toContain('Plainly: Support wildcards')
    expect(notes).not.toContain('evil')
  })

  it.each([
    ['damaged', (memory) => memory.slice(0, 40)],
    ['of a newer format', (memory) => `2${memory.slice(1)}`],
    ['of another shape', () => deflate('{"readings":7}')],
    ['a compression bomb', (memory) => deflate(inflate(memory) + ' '.repeat(5_000_000))],
  ])('starts afresh from a memory that is %s', async (_, spoil) => {
    const first = await edit()
    const second = await edit({ memory: spoil(first.memory) })
    expect([second.requests.length, second.notes]).toEqual([1, first.notes])
  })

  it('stops for good where the draft has no more room', async () => {
    const noise = (seed) =>
      createHash('shake256', { outputLength: 200 })
        .update(seed)
        .digest('base64')
        .replace(/[^a-z]/gi, '')
    const model = () =>
      fakeModel(({ material }) => ({ entries: material.reword.map((id) => ({ id, text: noise(id) })) }))
    const large = {
      changes: Array.from({ length: 200 }, (_, at) => aClassifiedChange({ pr: at + 1 })),
      editor: { write: 'entries' },
    }
    const first = await edit({ ...large, model: model() })
    expect(first.warnings).toEqual([expect.stringContaining('no room')])
    expect(first.memory.length).toBeLessThanOrEqual(32_000)
    expect(await edit({ ...large, model: model(), memory: first.memory })).toMatchObject({
      requests: [],
      notes: first.notes,
    })
  })
})
