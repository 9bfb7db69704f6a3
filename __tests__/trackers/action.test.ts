import { expect, it } from '@jest/globals'
import { beginStory } from '../support/story.ts'
import { EMAIL, fakeJira, TOKEN } from './fake-trackers.ts'

it('the action sorts, joins and leaves out by Jira, and drafts with a warning when it refuses', async () => {
  const jira = await fakeJira('cloud', [
    { key: 'SHOP-1', type: 'Bug', title: 'Hush' },
    { key: 'SHOP-2', labels: ['internal'] },
  ])
  const story = await beginStory()
  story.file('.github/draftwright.yml', 'tickets: [{ key: SHOP, url: "https://tickets.example/{id}" }]')
  story.release('v1.0.0')
  story.pr(1, 'SHOP-1 Add rounding to totals')
  story.pr(2, 'SHOP-1 Add rounding to taxes')
  story.pr(3, 'SHOP-2 Add the staff console')
  const inputs = { 'jira-url': jira.url, 'jira-email': EMAIL, 'jira-token': TOKEN }

  const { body, sections, run } = await story.push('v1.0.1', { inputs })
  expect(sections['Bug fixes']).toEqual([expect.stringMatching(/^Add rounding to totals .*SHOP-1.*#1, #2/)])
  expect(body).not.toContain('staff console')
  expect(body + run.summary + run.log).not.toContain('Hush')

  const refused = await story.dispatch({ ...inputs, 'jira-token': 'expired-token', version: 'v1.0.1' })
  expect(story.notesOf('v1.0.1', refused).entries).toHaveLength(3)
  expect(refused.log).toMatch(/::warning.*Jira refused the credentials/)
  await jira.close()
})
