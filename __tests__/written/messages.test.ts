import { expect, test } from '@jest/globals'
import { drafted, released } from './drafted.ts'

test('each line of an override block is an entry', async () => {
  const story = await released()
  const block = (text: string) => `BEGIN_COMMIT_OVERRIDE\n${text}\nEND_COMMIT_OVERRIDE`
  story.pr(2, 'chore: spring clean', {
    body: block('fix(io): stop the crash (#2)\nfeat: add CSV export\n\nMore words.'),
  })
  story.pr(3, 'Tidy', {
    body: block('feat: rename `out`\n\nBREAKING CHANGE: Write `output`.\nRelease-As: 2.0.0'),
  })
  story.pr(4, 'fix: close pipes', { body: `<!--\n${block('feat: an example')}\n-->` })

  const notes = await drafted(story)
  expect(notes.sectionOf('Add CSV export (#2)')).toBe('Features')
  expect(notes.sectionOf('**io:** Stop the crash (#2)')).toBe('Bug fixes')
  expect(notes.text).not.toContain('(#2) (#2)')
  expect(notes.change('#2').category).toBe('feature')
  expect(notes.change('#3')).toMatchObject({
    breaking: true,
    note: 'Rename `out`',
    migration: 'Write `output`.',
  })
  expect(notes.text).not.toMatch(/spring|example/i)
})

test('a Changelog trailer gives a category, or words', async () => {
  const story = await released()
  story.pr(2, 'Add a guard', { commits: ['Add a guard\n\nChangelog: fixed'] })
  story.pr(3, 'Rework the pool', { body: 'Details.\n\nChangelog-Added: Workers start\n  on demand' })
  story.pr(4, 'Tidy the options', { body: 'Changelog: removed' })
  story.pr(5, 'fix: use the new parser', { body: 'Changelog: https://example.com/parser/changes' })
  story.pr(6, 'Rework the locks', { body: 'Changelog: Fixed a hang on exit' })

  const { change } = await drafted(story)
  expect(change('#2')).toMatchObject({ category: 'fix', note: 'Add a guard' })
  expect(change('#3')).toMatchObject({ category: 'feature', note: 'Workers start on demand' })
  expect(change('#4').breaking).toBe(true)
  expect(change('#5').note).toBe('Use the new parser')
  expect(change('#6')).toMatchObject({ category: 'fix', note: 'Fixed a hang on exit' })
})

test('a skip mark leaves a change out, unless it is only talked about or the change breaks', async () => {
  const story = await released()
  const skipped = [
    { body: 'Changelog: skip' },
    { body: 'changelog: none' },
    { body: 'Changelog: N/A' },
    { body: 'Internal only. [skip changelog]' },
    { title: 'Add a lever (skip changelog)' },
    { body: 'Only for us.\n\n#skip-changelog' },
    { title: 'Add a toggle [skip changelog]' },
    { title: '[no changelog] Add a switch' },
    { commits: ['Add a lever\n\nChangelog-None'] },
  ]
  const kept = [
    { title: 'Support [skip changelog] in titles' },
    { body: 'To leave it out, add [skip changelog]' },
    { body: '```\nChangelog: skip\n```\n<!--\nChangelog: skip\n-->' },
    { commits: ['Add a dial', 'Tidy\n\nChangelog: skip'] },
    { title: 'feat!: drop Node 18 [skip changelog]' },
  ]
  const all: { title?: string }[] = [...skipped, ...kept].map((facts) => ({ title: undefined, ...facts }))
  all.forEach(({ title, ...facts }, at) => story.pr(at + 2, title ?? `Add part ${at}`, facts))

  const { change } = await drafted(story)
  expect(all.map((_, at) => change(`#${at + 2}`).listed)).toEqual([
    ...skipped.map(() => false),
    ...kept.map(() => true),
  ])
  expect(change('#15').note).toBe('Drop Node 18')
})
