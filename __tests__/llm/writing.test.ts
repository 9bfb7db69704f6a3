import { describe, expect, it } from '@jest/globals'
import { digestPassages, highlightEntries } from '../../src/extras/llm/one-off.ts'
import { anIssue, aPerson, aClassifiedChange } from '../support/builders.ts'
import { aBreak, contextFor, edit, everything, idsSent, someChanges } from './editing.ts'
import { faithfulAnswer, fakeModel } from './fake-model.ts'

describe('what the model is sent', () => {
  it('is each change with its description and issues, the earlier notes, and the house style', async () => {
    const issue = anIssue({
      title: 'No way to export',
      body: 'We need it for audits.',
      author: aPerson('edsger'),
    })
    const changes = [
      ...someChanges(),
      aClassifiedChange({ pr: 5, scope: 'cli', body: 'Why.', closes: [issue] }),
    ]
    const editor = { audience: 'users', focus: 'Reporting', rules: 'Write British English.' }
    const [{ instructions, material }] = (
      await edit({ changes, editor, previousNotes: 'Ahoy! <!-- state -->' })
    ).asked
    expect(material.changes).toContainEqual({
      id: '#5',
      entry: 'Add CSV export',
      scope: 'cli',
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
      aClassifiedChange({ pr: 5, body }),
      aClassifiedChange({ pr: 6, title: 'Hush', leftOut: 'its ticket is internal' }),
      aClassifiedChange({ pr: 7, title: 'Hush', category: 'docs' }),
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
    const chores = Array.from({ length: 40 }, (_, at) =>
      aClassifiedChange({ pr: at + 10, category: 'chore' }),
    )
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
    const changes = [...someChanges().slice(1), aClassifiedChange({ pr: 5, category: 'chore' })]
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
      aClassifiedChange({ pr: 5, note: 'By hand', noteSource: 'changelog' }),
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
    expect(notes).toContain('- Save reports (#1)\n')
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
        `${lead}\n\nData gets out. (#1, #2)\n\n## 💥 Breaking changes\n\n- Rename out (#9)\n\n  Use \`output\` now.`,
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
    expect((await digestPassages(someChanges(), await contextFor())).highlights).toHaveLength(3)
    const entries = someChanges().map(({ title }) => `${title}, as edited`)
    const [first] = await highlightEntries(entries, await contextFor())
    expect(first).toEqual({ changes: ['entry-1'], title: 'News', text: 'Look: Add CSV export, as edited' })
    const inventive = fakeModel(() => ({ highlights: [{ changes: ['entry-9'], title: '', text: 'More.' }] }))
    expect(await highlightEntries(entries, await contextFor({ model: inventive }))).toEqual([])
    expect(await highlightEntries(entries, await contextFor({ editor: { write: 'entries' } }))).toEqual([])
  })
})
