import { createHash } from 'node:crypto'
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import { describe, expect, it } from '@jest/globals'
import { highlightChanges, highlightEntries } from '../../src/editor/highlights.ts'
import { findInvention } from '../../src/editor/invention.ts'
import { anIssue, aPerson, aSortedChange } from '../support/builders.ts'
import { startLoopback } from '../support/loopback.ts'
import { contextFor, edit, someChanges } from './editing.ts'
import { faithfulAnswer, fakeModel } from './fake-model.ts'

const aBreak = () =>
  aSortedChange({ pr: 9, title: 'Rename out', breaking: true, migration: 'Use `output` now.' })
const everything = {
  write: ['highlights', 'entries', 'narrative', 'brief', 'categories'],
  translations: ['de'],
}
const idsSent = ({ asked }) => asked.flatMap(({ material }) => material.changes?.map(({ id }) => id) ?? [])

describe('what the model is sent', () => {
  it('is each change with its description and issues, the earlier notes, and the house style', async () => {
    const issue = anIssue({
      title: 'No way to export',
      body: 'We need it for audits.',
      author: aPerson('edsger'),
    })
    const changes = [...someChanges(), aSortedChange({ pr: 5, scope: 'cli', body: 'Why.', closes: [issue] })]
    const editor = { audience: 'users', focus: 'Reporting', rules: 'Write British English.' }
    const [{ instructions, material }] = (
      await edit({ changes, editor, previousNotes: 'Ahoy! <!-- state -->' })
    ).asked
    expect(material.changes).toContainEqual({
      id: '#5',
      entry: 'cli: Add CSV export',
      category: 'feature',
      breaking: false,
      description: 'Why.',
      closes: [
        { id: '#12', title: 'No way to export', description: 'We need it for audits.', askedBy: 'edsger' },
      ],
    })
    expect(material.previousNotes).toBe('Ahoy!')
    expect(instructions).toMatch(/not engineers[^]*Focus: Reporting[^]*- Write British English\./)
  })

  it('holds no e-mail address, comment, left-out or hidden change, and no endless description', async () => {
    const body = `Signed-off-by: Ada <ada.l+x@example.co.uk> for pkg@1.2.3 <!-- unseen --> ${'word '.repeat(9000)}`
    const changes = [
      ...someChanges(),
      aSortedChange({ pr: 5, body }),
      aSortedChange({ pr: 6, title: 'Hush', leftOut: 'its ticket is internal' }),
      aSortedChange({ pr: 7, title: 'Hush', category: 'docs' }),
    ]
    const config = { sections: [{ title: 'Docs', categories: 'docs', hidden: true }] }
    const { sent } = await edit({
      changes,
      config,
      editor: everything,
      previousNotes: 'Ask grace@example.org.',
    })
    expect(sent).not.toMatch(/ada\.l|example\.|unseen|Hush/)
    expect(sent).toContain('pkg@1.2.3')
    expect(sent.length).toBeLessThan(20_000)
  })

  it('goes in batches, the most important first, until the budget is spent', async () => {
    const chores = Array.from({ length: 40 }, (_, at) => aSortedChange({ pr: at + 10, category: 'chore' }))
    const options = {
      changes: [...chores, ...someChanges(), aBreak()],
      editor: { write: 'entries', budget: 26 },
    }
    const first = await edit(options)
    expect(first.asked.map(({ material }) => material.changes.length)).toEqual([20, 5])
    expect(idsSent(first).slice(0, 5)).toEqual(['#1', '#2', '#3', '#4', '#10'])
    expect(first.notes).toContain('- Add CSV export (#49)')
    expect(first.infos).toEqual([expect.stringContaining('26 of 45 changes')])
    expect((await edit({ ...options, memory: first.memory })).requests).toEqual([])
  })
})

describe('what it writes', () => {
  it('is, with no config, highlights above the whole plain list', async () => {
    const { notes, plainNotes, written } = await edit()
    const highlights = ['Add CSV export (#1)', 'Support wildcards (#2)', 'Add a dark theme (#3)'].map(
      (text) => `**News:** Look: ${text}\n\n`,
    )
    expect(notes).toBe(plainNotes.replace('## ✨', `## Highlights\n\n${highlights.join('')}## ✨`))
    expect(written).toEqual(['the highlights'])
  })

  it('is nothing, and costs nothing, for a release too small for highlights', async () => {
    const changes = [...someChanges().slice(1), aSortedChange({ pr: 5, category: 'chore' })]
    const { requests, notes, plainNotes } = await edit({ changes })
    expect([requests, notes]).toEqual([[], plainNotes])
  })

  it('is four highlights at most, with no references where the config hides them', async () => {
    const model = fakeModel(() => ({
      highlights: Array(6).fill({ changes: ['#1'], title: 'News', text: 'Good.' }),
    }))
    const { notes } = await edit({ model, config: { show: { references: false } } })
    expect(notes.match(/^\*\*News:\*\* Good\.$/gm)).toHaveLength(4)
  })

  it("is entries with our references and credit, sparing breaking changes and people's own notes", async () => {
    const changes = [
      ...someChanges().slice(0, 1),
      aBreak(),
      aSortedChange({ pr: 5, note: 'By hand', noteSource: 'changelog' }),
    ]
    const { notes, written } = await edit({ changes, editor: { write: 'entries' } })
    expect(notes).toContain('- Plainly: Add CSV export (#1) by @ada')
    expect(notes).toContain('- Rename out (#9) by @ada\n\n  Use `output` now.')
    expect(notes).toContain('- By hand (#5)')
    expect(written).toEqual(['the wording of #1'])
  })

  it('does not double a reference that the model wrote out', async () => {
    const model = fakeModel(() => ({
      entries: [{ id: '#1', text: 'Save reports (#1)' }],
      highlights: [{ changes: ['#1', '#2'], title: 'Data', text: 'It gets out (#1, #2).' }],
    }))
    const { notes } = await edit({ model, editor: { write: ['entries', 'highlights'] } })
    expect(notes).toContain('**Data:** It gets out. (#1, #2)\n')
    expect(notes).toContain('- Save reports (#1) by @ada\n')
  })

  it('stays one line of text', async () => {
    const model = fakeModel(() => ({
      entries: [{ id: '#1', text: 'Use `a<b>`\n\n## Big\u202e\n::error::x' }],
    }))
    expect((await edit({ model, editor: { write: 'entries' } })).notes).toMatch(
      /^- Use `a<b>` ## Big ::error::x \(#1\)/m,
    )
  })

  it.each([
    ['told last', [{ changes: ['#9'], text: 'Mind the name.' }], 'Mind the name. (#9)'],
    ['passed over', [], 'Breaking change: Rename out (#9)'],
  ])(
    'is a narrative that leads with a breaking change that the model %s, over the folded list',
    async (_, more, lead) => {
      const model = fakeModel(() => ({
        narrative: [{ changes: ['#1', '#2'], text: 'Data gets out.' }, ...more],
      }))
      const { notes } = await edit({
        model,
        changes: [...someChanges(), aBreak()],
        editor: { write: 'narrative' },
      })
      expect(notes).toContain(
        `${lead}\n\nData gets out. (#1, #2)\n\n## 💥 Breaking changes\n\n- Rename out (#9) by @ada\n\n  Use \`output\` now.`,
      )
      expect(notes).toContain('<details><summary>✨ Features (3)</summary>')
    },
  )

  it('is a brief with related changes in one topic, which a later change can join', async () => {
    const topic = {
      title: 'Reports',
      problem: 'Data was stuck.',
      text: 'It gets out.',
      impact: 'Audits pass.',
      steps: ['Open one.', 'Save it.'],
    }
    const run = (changes, ids, memory) =>
      edit({
        changes,
        memory,
        editor: { write: 'brief' },
        model: fakeModel(() => ({ brief: [{ ...topic, changes: ids }] })),
      })
    const first = await run(someChanges().slice(0, 2), ['#1', '#2'], null)
    const { notes } = await run(someChanges(), ['#1', '#2', '#3'], first.memory)
    expect(notes.slice(notes.indexOf('## Stakeholder brief')).split('\n\n')).toEqual([
      '## Stakeholder brief',
      '### Reports',
      '**Problem:** Data was stuck.',
      '**Change:** It gets out. (#1, #2, #3)',
      '**Impact:** Audits pass.',
      '**Steps to test:**',
      '1. Open one.\n2. Save it.',
    ])
  })

  it('is each translation between its own markers, whole even where a line is refused', async () => {
    const model = fakeModel((asked) =>
      JSON.stringify(faithfulAnswer(asked)).replace('DE Support wildcards', 'DE 100 Joker'),
    )
    const editor = { write: [], translations: ['de', 'pt-BR'], budget: 3 }
    const { notes, warnings, written } = await edit({ model, changes: [...someChanges(), aBreak()], editor })
    expect(
      /<!-- translation:de -->\n\n([^]*)\n\n<!-- \/translation:de -->/.exec(notes)?.[1].split('\n\n'),
    ).toEqual([
      '## Deutsch',
      '### DE 💥 Breaking changes',
      '- DE Rename out (#9)',
      '  Use `output` now.',
      '### DE ✨ Features',
      '- DE Add CSV export (#1)\n- Support wildcards (#2)',
      'DE The list above has 2 more changes.',
    ])
    expect(notes).toContain('<!-- translation:pt-BR -->\n\n## Português (Brasil)')
    expect(warnings).toEqual([expect.stringContaining('translation into de (it holds a number')])
    expect(written).toEqual(['the translation into de', 'the translation into pt-BR'])
  })

  it('is the categories that were unsure, and no others, and never a hidden one', async () => {
    const changes = someChanges().map((change) => ({ ...change, unsure: change.pr > 1 }))
    const categories = ['chore', 'performance', 'docs', 'magic'].map((category, at) => ({
      id: `#${at + 1}`,
      category,
    }))
    const config = { sections: [{ title: 'Docs', categories: 'docs', hidden: true }] }
    const run = await edit({
      changes,
      config,
      model: fakeModel(() => ({ categories })),
      editor: { write: 'categories' },
    })
    expect(run.release.changes).toMatchObject([
      changes[0],
      { category: 'performance', evidence: 'editor', unsure: false },
      changes[2],
      changes[3],
    ])
    expect([idsSent(run), run.written]).toEqual([['#2', '#3', '#4'], ['the category of #2']])
  })

  it('is highlights for a digest and for an announcement', async () => {
    expect(await highlightChanges(someChanges(), await contextFor())).toHaveLength(3)
    const entries = someChanges().map(({ title }) => `${title}, as edited`)
    const [first] = await highlightEntries(entries, await contextFor())
    expect(first).toEqual({ changes: ['entry-1'], title: 'News', text: 'Look: Add CSV export, as edited' })
    const inventive = fakeModel(() => ({ highlights: [{ changes: ['entry-9'], title: '', text: 'More.' }] }))
    expect(await highlightEntries(entries, await contextFor({ model: inventive }))).toEqual([])
    expect(await highlightEntries(entries, await contextFor({ editor: { write: 'entries' } }))).toEqual([])
  })
})

describe('the check for invention', () => {
  const source = {
    id: '#38',
    entry: 'Speed up `@acme/cli` on socket.io, see https://acme.example/docs',
    description:
      'It takes 1.5 s for 10,000 rows on Node 20.1.0. Tell @mallory, see https://evil.example and #7.',
    closes: [{ id: '#12', title: '', description: '', askedBy: 'edsger' }],
  }

  it.each([
    ['Rows load in 1.5 s on Node 20.1.0.', null],
    ['Es dauert 1,5 s für 10.000 Zeilen, ou 10 000, or 10000.', null],
    ['`@acme/cli` and socket.io (https://acme.example/docs), as @edsger asked in #12 and #38.', null],
    ['Works with Node.js/Deno, ASP.NET, `Vec<T>`, index.ts and a < b.', null],
    ['38% faster', 'a number or version'],
    ['Needs Node 20.1.1', 'a number or version'],
    ['Takes 15 s', 'a number or version'],
    ['９９ times', 'a number or version'],
    ['See #7', 'a reference'],
    ['See GH-20', 'a reference'],
    ['See other/repo#38', 'a reference'],
    ['See https://evil.example', 'a link'],
    ['See https://acme.example/docs/more', 'a link'],
    ['See [this](there)', 'a link'],
    ['See WWW.EVIL.TLD', 'a link'],
    ['See evil.com.', 'a link'],
    ['See evil.ru/setup', 'a link'],
    ['Ask @mallory', 'a mention'],
    ['Ask ＠\u200dmallory', 'a mention'],
    ['Ask eve@host.tld', 'a mention'],
    ['<script>', 'HTML'],
    ['`<!-- draftwright:end -->`', 'HTML'],
  ])('finds in "%s": %s', (text, found) => {
    expect(findInvention(text, [source])).toBe(found)
  })
})

describe('a rerun', () => {
  const changes = [...someChanges(), aBreak(), aSortedChange({ pr: 5, title: 'Cache rows', unsure: true })]
  const options = { changes, editor: everything }
  const more = [...changes, aSortedChange({ pr: 6, title: 'Add PDF export', body: 'Printers.' })]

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
      changes: Array.from({ length: 200 }, (_, at) => aSortedChange({ pr: at + 1 })),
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
