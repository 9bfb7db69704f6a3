import { expect, test } from '@jest/globals'
import { readReleaseBody } from '../../src/changelog/read.ts'
import { learnHeadings } from '../../src/learn/headings.ts'
import { byHand, nextRelease, withPast } from './past.ts'

const twice = (titles) => [titles, titles]

test.each([
  ['their words and order', twice(['Fixed', 'Added']), ['Fixed', 'Added']],
  [
    'emoji, without emphasis and colons',
    twice(['**🚀 New Features:**', ':bug: Fixes']),
    ['🚀 New Features', ':bug: Fixes'],
  ],
  [
    'an order that no one release shows',
    [...twice(['Performance', 'Fixed']), ...twice(['Fixed', 'Added'])],
    ['Performance', 'Fixed', 'Added'],
  ],
  ['the usual words despite one slip', [['Bugfixes'], ...twice(['Fixed'])], ['Fixed']],
  ['the words of recent releases', [...Array(4).fill(['Fixed']), ...Array(9).fill(['Bugfixes'])], ['Fixed']],
  ['the general one of two headings', twice(['Windows fixes', 'Bug fixes']), ['Bug fixes']],
  ['nothing from one release', [['Added', 'Fixed']], []],
  ['nothing where they disagree', [['Added'], ['Features'], ['Enhancements']], []],
  ['nothing from a flat list', twice(["What's Changed", 'New Contributors']), []],
  [
    'nothing once the project has gone over to flat lists',
    [...twice(["What's Changed"]), ...twice(['Added'])],
    [],
  ],
  [
    'no heading that is narrower than its category',
    twice(['Removed', 'New Grammars', 'Tests', 'Examples']),
    [],
  ],
  ['no link, mention or HTML', twice(['[Fixes](https://example.com)', 'Added @ada', 'Docs <img src=x>']), []],
])('releases teach %s', (_, releases, titles) => {
  const pages = releases.map((headings) =>
    readReleaseBody(headings.map((title) => `## ${title}\n\n- A change (#1)\n`).join('\n'), 'widget'),
  )
  expect(learnHeadings(pages).map(({ title }) => title)).toEqual(titles)
})

test('a release gets the headings of those before it, unless the config has sections', async () => {
  const story = await withPast((shipped) => byHand(shipped))
  expect((await nextRelease(story)).headings).toEqual([
    { category: 'feature', title: 'Added' },
    { category: 'fix', title: 'Fixed' },
  ])
  story.file('.github/draftwright.yml', 'sections:\n  - title: News\n    categories: [feature]\n')
  expect((await nextRelease(story)).headings).toEqual([])
})
