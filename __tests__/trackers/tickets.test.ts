import { describe, expect, it } from '@jest/globals'
import { consultTrackers } from '../../src/extras/trackers/consult.ts'
import { change, connect, consult, guess } from './consulting.ts'

describe('what tickets do to changes', () => {
  it.each([
    ['config', 'chore'],
    ['label', 'chore'],
    ['checkbox', 'chore'],
    ['prefix', 'chore'],
    ['files', 'chore'],
    ['issue', 'fix'],
    ['branch', 'fix'],
    ['words', 'fix'],
  ])('a chore by %s whose ticket is a bug is a %s', async (evidence, category) => {
    const [sorted] = await consult(
      [{ key: 'SHOP-1', type: 'Bug' }],
      [change(1, 'SHOP-1', { ...guess, evidence })],
    )
    expect(sorted).toMatchObject({ category, unsure: category === 'chore' })
  })

  it("a sub-task goes by its parent's type, the config can name a type, and security stays", async () => {
    const tickets = [
      { key: 'SHOP-1', type: 'Sub-task', parent: 'SHOP-2' },
      { key: 'SHOP-2', type: 'Story' },
      { key: 'SHOP-3', type: 'Incident' },
    ]
    const changes = [
      change(1, 'SHOP-1', guess),
      change(2, 'SHOP-3', guess),
      change(3, 'SHOP-2', { ...guess, category: 'security' }),
    ]
    const sorted = await consult(tickets, changes, { labels: { incident: 'fix' } })
    expect(sorted.map(({ category }) => category)).toEqual(['feature', 'fix', 'security'])
  })

  it('no tracker text gets out by default', async () => {
    const context = await connect(
      'Jira Cloud',
      [
        { key: 'SHOP-1', title: 'Hush title', type: 'Hush type', labels: ['hush-label'] },
        { key: 'SHOP-2', title: 'Hush too', labels: ['Hush-Hush'] },
      ],
      { labels: { 'hush type': 'fix' }, trackers: { 'internal-labels': 'hush-hush' } },
    )
    const sorted = await consultTrackers([change(1, 'SHOP-1', guess), change(2, 'SHOP-2')], context)
    expect(sorted).toMatchObject([
      { category: 'fix', note: 'Change 1' },
      { leftOut: 'its ticket is internal' },
    ])
    expect(JSON.stringify([sorted, context.log])).not.toMatch(/hush/i)
  })

  it("with `titles`, a ticket words its entry, but not over an author's note", async () => {
    const tickets = [
      { key: 'SHOP-1', title: ' Pay by\ninvoice' },
      { key: 'SHOP-2', parent: 'SHOP-1' },
      { key: 'SHOP-3' },
    ]
    const changes = [change(1, 'SHOP-2'), change(2, 'SHOP-3', { noteSource: 'author' })]
    expect(await consult(tickets, changes, { trackers: { titles: true } })).toMatchObject([
      { note: 'Pay by invoice', noteSource: 'tracker', tickets: [{ id: 'SHOP-1' }, { id: 'SHOP-2' }] },
      { note: 'Change 2', noteSource: 'author' },
    ])
  })

  it.each([
    ['parent', [null, '#1', '#1', '#1']],
    ['ticket', [null, '#1', null, '#1']],
    ['none', [null, null, null, '#1']],
  ])('grouped by %s, the oldest leads and a follow-up comes along', async (group, joins) => {
    const tickets = [{ key: 'SHOP-1' }, { key: 'SHOP-2', parent: 'SHOP-1' }]
    const changes = [
      change(1, 'SHOP-1'),
      change(2, 'SHOP-1'),
      change(3, 'SHOP-2'),
      change(4, '', { joins: '#1' }),
    ]
    expect((await consult(tickets, changes, { trackers: { group } })).map((each) => each.joins)).toEqual(
      joins,
    )
  })

  it("joins within a category only, and the ticket's title words the feature", async () => {
    const changes = ['fix', 'feature', 'fix'].map((category, at) => change(at + 1, 'SHOP-1', { category }))
    expect(
      await consult([{ key: 'SHOP-1', title: 'Gift cards' }], changes, { trackers: { titles: true } }),
    ).toMatchObject([{ note: 'Change 1', joins: null }, { note: 'Gift cards', joins: null }, { joins: '#1' }])
  })

  it.each([
    [{ title: 'Release 18' }, null],
    [{ title: 'Mobile app v2.4' }, null],
    [{ title: 'March release' }, null],
    [{ title: '[Epic] Checkout' }, null],
    [{ title: 'iOS bug fixes' }, null],
    [{ title: 'Checkout', labels: ['Epic'] }, null],
    [{ title: 'Release the lock when a payment fails' }, '#1'],
    [{ title: 'Support TLS 1.3 in the gateway' }, '#1'],
  ])('under the Linear parent %j, a second sub-issue joins %s', async (parent, joins) => {
    const tickets = [
      { key: 'SHOP-1', ...parent },
      { key: 'SHOP-2', parent: 'SHOP-1' },
      { key: 'SHOP-3', parent: 'SHOP-1' },
    ]
    const changes = [change(1, 'SHOP-2'), change(2, 'SHOP-3'), change(3, 'SHOP-2')]
    const consulted = await consultTrackers(changes, await connect('Linear', tickets))
    expect(consulted.map((each) => each.joins)).toEqual([null, joins, '#1'])
  })

  it('a parent of very many sub-issues is a folder', async () => {
    const children = Array.from({ length: 13 }, (_, at) => ({ key: `SHOP-${at + 2}`, parent: 'SHOP-1' }))
    const consulted = await consult(
      [{ key: 'SHOP-1' }, ...children],
      children.map(({ key }, at) => change(at + 1, key)),
    )
    expect(consulted.map((each) => each.joins)).toEqual(children.map(() => null))
  })

  it('an epic joins nothing', async () => {
    const tickets = [
      { key: 'SHOP-1', type: 'Epic' },
      { key: 'SHOP-2', parent: 'SHOP-1' },
      { key: 'SHOP-3', parent: 'SHOP-1' },
    ]
    expect(await consult(tickets, [change(1, 'SHOP-2'), change(2, 'SHOP-3')])).toMatchObject([
      { joins: null },
      { joins: null },
    ])
  })

  it('an internal ticket leaves out its changes and their follow-ups, unless they have another', async () => {
    const tickets = [
      { key: 'SHOP-1', labels: ['Internal'] },
      { key: 'SHOP-2', parent: 'SHOP-1' },
      { key: 'SHOP-3' },
    ]
    const changes = [change(1, 'SHOP-2'), change(2, '', { joins: '#1' }), change(3, 'SHOP-1 SHOP-3')]
    expect(await consult(tickets, changes)).toMatchObject([
      { leftOut: 'its ticket is internal' },
      { leftOut: 'it belongs to #1, which is left out', joins: null },
      { leftOut: null },
    ])
  })

  it.each([{ breaking: true }, { category: 'security' }])(
    'a change with %j is never joined, reworded or left out',
    async (facts) => {
      const tickets = [{ key: 'SHOP-1' }, { key: 'SHOP-2', labels: ['internal'] }]
      const changes = [change(1, 'SHOP-1', facts), change(2, 'SHOP-2', facts), change(3, '', facts)]
      const sorted = await consult(tickets, [change(4, 'SHOP-1'), ...changes], {
        trackers: { source: 'parents' },
      })
      expect(sorted.slice(1)).toEqual(changes)
    },
  )

  it("with Linear's parent issues as the source, they are the entries", async () => {
    const tickets = [
      { key: 'SHOP-1', title: 'Pay by invoice', doneAt: '2026-03-10T09:00:00.000Z' },
      { key: 'SHOP-2', parent: 'SHOP-1' },
      { key: 'SHOP-3', parent: 'SHOP-1' },
      { key: 'SHOP-4', title: 'Gift cards' },
    ]
    const context = await connect('Linear', tickets, { trackers: { source: 'parents' } })
    const changes = [change(1, 'SHOP-2'), change(2, 'SHOP-3'), change(3, ''), change(4, 'SHOP-4')]
    expect(await consultTrackers(changes, context)).toMatchObject([
      { note: 'Pay by invoice', joins: null, leftOut: null },
      { joins: '#1' },
      { leftOut: expect.stringContaining('no ticket') },
      { note: 'Gift cards' },
    ])
    expect(context.log.warnings).toEqual([expect.stringContaining('entry of #4 is not done')])
  })

  it('credentials that see no ticket at all change nothing, and get a warning', async () => {
    const context = await connect('Jira Cloud', [], { trackers: { source: 'parents' } })
    const changes = [change(1, 'SHOP-1'), change(2, '')]
    expect(await consultTrackers(changes, context)).toEqual(changes)
    expect(context.log.warnings).toEqual([expect.stringContaining('No tracker knows SHOP-1')])
  })
})
