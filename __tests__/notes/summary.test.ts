import { expect, test } from '@jest/globals'
import { beginStory } from '../support/story.ts'

test('the job summary gives warnings, then what was done, then the notes, then folded tables', async () => {
  const story = await beginStory()
  story.release('v1.0.0')
  story.draft('v1.0.1', 'A small one.')
  for (let number = 2; number <= 12; number++) story.pr(number, `fix: glitch g${number}x`)
  story.pr(13, 'feat!: drop the legacy format')
  const { summary } = (await story.push('v1.0.1')).run
  expect(summary).toMatch(
    /Needs your attention[^]*check: version[^]*What this run did[^]*The draft was updated[^]*Glitch g2x[^]*<summary>Included \(12\)/,
  )
  expect(summary).not.toContain('New since the last run')
})

test('a weak guess needs attention, and the log ends with the result and the link', async () => {
  const story = await beginStory()
  story.release('v1.0.0')
  story.pr(2, 'Zorbix quuxal')
  const { summary, log } = (await story.push('v1.0.1')).run
  expect(summary).toMatch(/Needs your attention[^]*Zorbix quuxal[^]*What this run did/)
  expect(log.trim().split('\n').at(-1)).toMatch(/^v1\.0\.1: The draft was created\. http\S+\/releases\//)
})
