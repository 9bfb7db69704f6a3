import { describe, expect, test } from '@jest/globals'
import { aPerson } from '../support/builders.ts'
import { byBot, sorted, touching } from './sorted.ts'

const TITLE = 'Fix the total'

test.each(['skip-changelog', 'No Changelog', 'changelog: skip', 'release-note-none', 'ignore-for-release'])(
  'the label %s leaves a change out with no config',
  (label) => {
    expect(sorted(TITLE, { labels: ['bug', label] }).leftOut).toBe(`label ${label}`)
  },
)

test('a change that is already left out keeps its reason', () => {
  expect(sorted(TITLE, { labels: ['skip-changelog'], leftOut: 'reverted by #7' }).leftOut).toBe(
    'reverted by #7',
  )
})

describe('exclude', () => {
  const exclude = {
    labels: 'Quiet',
    authors: ['Robo[bot]'],
    titles: ['wip', '/^Sync \\d+/'],
    paths: 'vendor',
  }

  test.each([
    [{ labels: ['quiet'] }, 'the config excludes the label quiet'],
    [byBot('robo'), 'the config excludes the author robo'],
    [{ title: 'WIP: total' }, 'the config excludes its title'],
    [{ title: 'Sync 12 files' }, 'the config excludes its title'],
    [touching('vendor/a.js', 'vendor/b/c.js'), 'the config excludes every file that it touches'],
    [touching('vendor/a.js', 'src/a.js'), null],
    [{ ...touching('vendor/a.js'), fileCount: 101 }, null],
    [touching(), null],
    [{ files: null }, null],
    [{ authors: [aPerson('ada'), aPerson('robo')] }, null],
  ])('with %j gives: %s', (facts, leftOut) => {
    expect(sorted(TITLE, facts, { exclude }).leftOut).toBe(leftOut)
  })
})

describe('labels and scopes', () => {
  const config = {
    labels: { Ouch: 'breaking', hush: 'skip', 'no-changelog': 'chore' },
    scopes: { Site: 'docs', demo: 'skip' },
  }

  test.each([
    [{ labels: ['OUCH'] }, { breaking: true }],
    [{ labels: ['hush'] }, { leftOut: 'label hush in the config' }],
    [{ labels: ['no-changelog', 'bug'] }, { category: 'chore', leftOut: null }],
    [
      { title: 'feat(api, site): total', labels: ['bug'] },
      { category: 'docs', reason: 'scope site in the config' },
    ],
    [{ title: 'demo: total' }, { leftOut: 'scope demo in the config' }],
  ])('map %j to %j', (facts, outcome) => {
    expect(sorted(TITLE, facts, config)).toMatchObject(outcome)
  })
})

describe('tickets', () => {
  const config = {
    tickets: [
      { key: 'SHOP', url: 'https://shop.example.com/{id}' },
      { key: 'ops', url: 'https://ops.example.com/?q={id}' },
    ],
  }

  test('are found once each, in any case, in the title, branch, description and commits', () => {
    const facts = {
      branch: 'ada/shop-2_total',
      body: 'See Ops-3 and SHOP-1.',
      messages: ['Start\n\nRefs: shop-4'],
    }
    expect(sorted('[SHOP-1] Fix the total', facts, config).tickets).toEqual([
      { id: 'SHOP-1', url: 'https://shop.example.com/SHOP-1' },
      { id: 'SHOP-2', url: 'https://shop.example.com/SHOP-2' },
      { id: 'OPS-3', url: 'https://ops.example.com/?q=OPS-3' },
      { id: 'SHOP-4', url: 'https://shop.example.com/SHOP-4' },
    ])
  })

  test("are not other keys, parts of words, or a template's example", () => {
    const body = 'WORKSHOP-4, SHOP-5x <!-- such as SHOP-123 -->'
    expect(sorted('Fix UTF-8 names', { body }, config).tickets).toEqual([])
  })

  test.each([
    ['shop-41 fix the total', 'Fix the total'],
    ['shop-41: fix the total', 'Fix the total'],
    ['[shop-41] fix the total', 'Fix the total'],
    ['shop-41 fix(cart): the total', 'The total'],
    ['Fix the total SHOP-41', 'Fix the total'],
    ['Fix the total (shop-41, OPS-2).', 'Fix the total'],
    ['Add a test for SHOP-41', 'Add a test for SHOP-41'],
  ])('leave the title %s as: %s', (title, note) => {
    const { scope, ...change } = sorted(title, {}, config)
    expect(change.note).toBe(note)
    expect(scope ?? '').not.toMatch(/shop/i)
  })
})
