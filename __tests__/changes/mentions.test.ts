import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { afterFirstRelease, gather } from './gather.ts'

/** Ways to speak of another change without being its backport, its revert or its fix. */
const IN_PASSING = [
  'TODO: backport REF to 0.9 once this is in.',
  'Backport REF later.',
  '- [ ] Cherry-pick REF',
  'Backport of REF is tracked elsewhere.',
  'Cherry-pick REF to try it.',
  'Two options:\n\n- Revert REF\n- This',
  '## Alternatives considered\n\nReverts REF',
  'Reverting REF did not help.',
  'If it fails, revert REF.',
  'Revert REF. That was the first idea.',
  '> Reverts REF',
  '`Reverts REF`',
  'Not a regression from REF.',
  'Could this be a regression from REF?',
  'Similar to the bug introduced in REF.',
  'Reland REF when this is merged.',
  'See REF. Depends on REF.',
]

const mention = fc.record({
  sentence: fc.constantFrom(...IN_PASSING),
  about: fc.integer({ min: 2, max: 30 }),
  form: fc.constantFrom('#', 'acme/widget#', 'https://github.com/acme/widget/pull/'),
})
const descriptions = fc.array(fc.array(mention, { minLength: 1, maxLength: 3 }), {
  minLength: 29,
  maxLength: 29,
})

test.each(fc.sample(descriptions, { seed: 7, numRuns: 3 }).map((each) => [each]))(
  'in random history %#, mentions in passing remove, replace and join nothing',
  async (mentions) => {
    const story = await afterFirstRelease()
    const entries = mentions.map((own, at) => {
      const [number, title] = [at + 2, `Fix glitch g${at}x`]
      const body = own
        .map(({ sentence, about, form }) => sentence.replaceAll('REF', form + about))
        .join('\n\n')
      story.pr(number, title, { body, message: `${title} (#${number})\n\n${body}` })
      if (at === 4) story.release('v1.0.1')
      return `#${number} ${title}`
    })
    story.tag('v1.0.2')
    expect((await gather(story, { version: 'v1.0.2' })).entries).toEqual(entries.slice(5))
    expect(story.log.warnings).toEqual([])
  },
)
