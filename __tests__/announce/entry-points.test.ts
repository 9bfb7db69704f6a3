import { readFileSync } from 'node:fs'
import { describe, expect, it } from '@jest/globals'
import { startLoopback } from '../support/loopback.ts'
import { beginStory } from '../support/story.ts'
import { FakeBoards } from './fake-boards.ts'

async function published() {
  const story = await beginStory()
  story.now = '2026-03-16T00:00:00Z'
  story.pr(38, 'feat: save reports as CSV')
  story.another('acme/news')
  const release = story.release('v1.1.0', { body: '## Features\n\n- CSV, at last (#38)' })
  return { story, release, boards: new FakeBoards(story.github) }
}

describe('announce', () => {
  it('runs in the action when a release is published', async () => {
    const { story, release, boards } = await published()
    const slack = await startLoopback(() => ({ body: 'ok' }))
    const inputs = {
      command: 'announce',
      since: '7d',
      'slack-webhook': `${slack.url}/services/s3cr3t`,
      'discussion-category': 'release-news',
      'mirror-repository': 'acme/news',
    }
    const payload = { action: 'published', release: { ...release, body: 'Stale' } }
    const run = await story.run('release', payload, { ref: 'refs/tags/v1.1.0', inputs })
    await slack.close()

    expect(run).toMatchObject({ code: 0, errors: '' })
    expect(run.outputs).toMatchObject({
      status: 'created',
      'discussion-url': boards.discussions[0].url,
      'issue-url': boards.issues[0].url,
    })
    expect(slack.requests[0].json.text).toContain('• CSV, at last')
    expect(readFileSync(run.outputs['formatted-file'], 'utf8')).toBe(`${slack.requests[0].json.text}\n`)
    expect(run.log.match(/^::notice::.*/gm)).toEqual(['::notice::The command announce ignores `since`.'])
    expect(run.summary).toContain('- [x] post to Slack')
    expect(run.log.replace(/^::add-mask::.*/gm, '') + run.summary).not.toContain('s3cr3t')
  })

  it('asks for a version when the event names no release', async () => {
    const { story } = await published()
    const run = await story.dispatch({ command: 'announce' })

    expect(run).toMatchObject({ code: 1, errors: expect.stringContaining('names no release to announce') })
  })

  it('prints only the Slack message on the command line when no place is named', async () => {
    const { story, release } = await published()
    const { stdout } = await story.cli(['announce', 'v1.1.0'], { api: true })

    expect(stdout).toMatch(/^\*widget v1.1.0\* is out\n/)
    expect(stdout.split('\n').slice(-2)).toEqual([`<${release.html_url}|Read the full release notes>`, ''])
  })

  it('prints on the command line what it would do, and then the pages that it opened', async () => {
    const { story, boards } = await published()
    const args = ['announce', 'v1.1.0', '--discussion-category', 'Q&A', '--mirror-repository', 'acme/news']
    const exit = await story.cli([...args, '--dry-run'], { api: true })

    expect(exit).toMatchObject({ code: 0, stdout: expect.stringContaining('*widget v1.1.0* is out') })
    expect(exit.stdout).toContain(
      'Would open the Discussion in acme/widget.\nWould open the issue in acme/news.',
    )
    expect([...boards.discussions, ...boards.issues]).toEqual([])

    const { stdout } = await story.cli(args, { api: true })
    expect(stdout).toBe(`${boards.discussions[0].url}\n${boards.issues[0].url}\n`)
  })
})

describe('digest', () => {
  it('runs in the action on a schedule, with no checkout', async () => {
    const { story } = await published()
    const inputs = {
      command: 'digest',
      since: '2026-03-15',
      repositories: 'acme/widget\nacme/news',
      format: 'slack',
    }
    const run = await story.run('schedule', { schedule: '17 7 * * 1' }, { inputs })

    expect(run).toMatchObject({ code: 0, outputs: { status: 'previewed' } })
    expect(run.outputs.body).toContain('• Save reports as CSV')
    expect(readFileSync(run.outputs['notes-file'], 'utf8')).toContain('- Save reports as CSV')
    expect(run.summary).toContain('Quiet, with no changes to list: acme/news.')
  })

  it('takes folders and names on the command line', async () => {
    const { story } = await published()
    const folder = story.another('acme/tools').clone()
    const exit = await story.cli(['digest', '--since', '2026-03-15', '.', folder, 'acme/news'], { api: true })

    expect(exit).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('1 change in 1 of 3 repositories'),
    })
    expect(exit.stdout).toContain('Quiet, with no changes to list: acme/tools and acme/news.')
  })

  it('exits with 2 on an ambiguous date', async () => {
    const { story } = await published()
    const exit = await story.cli(['digest', '--since', '03/04/2026'])

    expect(exit).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('ambiguous') })
  })
})
