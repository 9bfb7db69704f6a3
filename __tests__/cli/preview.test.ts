import { describe, expect, test } from '@jest/globals'
import { terminalLog } from '../../src/cli/terminal.ts'
import { parseRemote } from '../../src/history/git/remote.ts'
import { afterFirstRelease } from '../changes/gather.ts'
import { readNotes } from '../support/notes.ts'
import { scratchFolder } from '../support/scratch.ts'
import { beginStory } from '../support/story.ts'

async function twoReleases() {
  const story = await afterFirstRelease()
  story.pr(2, 'Teach the reader about tabs', { labels: ['security'], author: 'ada' })
  story.release('v1.0.1')
  story.pr(3, 'feat: add dark mode')
  story.revert(5, story.pr(4, 'Add CSV export'))
  return story
}

describe('draftwright preview', () => {
  test('takes the package from the start of the range, and only the folders that the config names', async () => {
    const story = await beginStory()
    story.commit('Lay out the packages', { files: ['packages/cli/main.js', 'packages/web/main.js'] })
    for (const tag of ['cli-v1.0.0', 'cli-v1.1.0', 'web-v1.0.0']) story.tag(tag)
    story.commit('feat: add a theme', { files: ['packages/web/theme.js'] })
    story.commit('feat: add a flag', { files: ['packages/cli/flag.js'] })
    story.commit('feat: add a cache', {
      files: {
        'packages/shared/cache.js': '',
        '.github/draftwright.yml': 'packages: { cli-: [packages/shared] }',
      },
    })
    const cwd = story.clone()
    const notesSince = async (tag) =>
      (await story.cli(['preview', `${tag}..HEAD`, '--offline'], { cwd })).stdout
    expect((await notesSince('web-v1.0.0')).match(/Add a \w+|web-v1.1.0/g)).toEqual([
      'Add a theme',
      'web-v1.1.0',
    ])
    expect((await notesSince('cli-v1.1.0')).match(/Add a \w+/g)).toEqual(['Add a cache'])
  })

  test('shows what is unreleased with git alone, and explains it', async () => {
    const story = await twoReleases()
    const { code, stdout, stderr } = await story.cli(['preview', '--explain'])
    expect([code, stderr, story.github.requests]).toEqual([0, '', []])
    expect(readNotes(stdout).sections.Features).toEqual(['Add dark mode (#3) by @maintainer'])
    expect(stdout).toMatch(/from v1\.0\.1, since[^]*\| #4 \| Add CSV export \| it is reverted by #5/)
  })

  test('adds what the API knows when it has a token, unless it is offline', async () => {
    const story = await twoReleases()
    const labelsOf = async (...flags) =>
      JSON.parse((await story.cli(['preview', '1.0.1', '--format=json', ...flags], { api: true })).stdout)
        .changes[0].labels
    expect([await labelsOf(), await labelsOf('--offline')]).toEqual([['security'], []])
  })

  test('takes FROM..TO on a bare repository with no remote', async () => {
    const story = await twoReleases()
    const { stdout } = await story.cli(['preview', 'v1.0.0..main', '-C', story.reader.directory], {
      cwd: scratchFolder(),
    })
    expect(readNotes(stdout).entries).toHaveLength(2)
  })

  test('links to GitLab for a GitLab remote, and sends no token there', async () => {
    const story = await afterFirstRelease()
    story.pr(7, 'Add CSV export', {
      style: 'merge',
      message: "Merge branch 'csv' into 'main'\n\nAdd CSV export\n\nSee merge request acme/web/widget!7",
    })
    const cwd = story.clone({ remote: 'git@gitlab.com:acme/web/widget.git' })
    const { stdout } = await story.cli(['preview'], { cwd, api: true })
    expect(stdout).toContain('[!7](https://gitlab.com/acme/web/widget/-/merge_requests/7)')
    expect(story.github.requests).toEqual([])
  })

  test.each([
    [
      'a shallow clone',
      [],
      (story) => story.clone({ options: ['--depth=1'] }),
      1,
      /shallow.*git fetch --unshallow/,
    ],
    ['a folder that is no repository', [], () => scratchFolder(), 1, /not a git repository.*-C/],
    ['an unknown ref', ['v9.9.9'], (story) => story.clone(), 1, /"v9\.9\.9".*git fetch --tags/],
    ['a misspelt option', ['--explian'], () => scratchFolder(), 2, /--explian.*--explain/],
    ['an unknown format', ['--format', 'jsno'], () => scratchFolder(), 2, /"jsno".*json/],
  ])('%s gets one line with the cause and the cure', async (_, args, folder, code, message) => {
    const story = await twoReleases()
    const exit = await story.cli(['preview', ...args], { cwd: folder(story) })
    expect([exit.code, exit.stdout, exit.stderr.trimEnd().split('\n')]).toEqual([
      code,
      '',
      [expect.stringMatching(message)],
    ])
  })

  test('--help lists the commands, and the options of each', async () => {
    const story = await afterFirstRelease()
    expect((await story.cli(['--help'])).stdout).toMatch(
      /preview[^]*init[^]*prepare[^]*announce[^]*digest[^]*classify/,
    )
    expect((await story.cli(['preview', '-h'])).stdout).toMatch(/--format NAME[^]*-C, --directory DIR/)
  })
})

test.each([
  ['https://user:secret@github.com/acme/widget.git', 'https://github.com/acme/widget', 'github'],
  ['git@github.com:acme/widget', 'https://github.com/acme/widget', 'github'],
  ['ssh://git@ssh.github.com:443/acme/widget.git', 'https://github.com/acme/widget', 'github'],
  ['https://gitlab.example.com:8443/a/b/c.git/', 'https://gitlab.example.com:8443/a/b/c', 'gitlab'],
  ['git@codeberg.org:acme/widget.git', 'https://codeberg.org/acme/widget', 'gitea'],
  ['/srv/git/acme/widget.git', undefined, undefined],
])('the remote %s is the repository %s', (remote, url, forge) => {
  const repository = parseRemote(remote, 'https://github.com')
  expect([repository?.url, repository?.forge]).toEqual([url, forge])
})

test.each([
  [true, 'Starting from v1\nwarning: Look\n'],
  [false, 'warning: Look\n'],
])('progress leaves no trace, and decisions show on a terminal alone (terminal: %s)', (isTTY, expected) => {
  let written = ''
  const log = terminalLog({ isTTY, columns: 80, write: (text) => (written += text) })
  log.progress('Reading')
  log.info('Starting from v1')
  log.warn('Look')
  log.progress('Sorting')
  log.stop()
  expect(written.includes('Sorting…')).toBe(isTTY)
  expect(written.replaceAll('\u001b[K', '').replace(/[^\n]*\r/g, '')).toBe(expected)
})
