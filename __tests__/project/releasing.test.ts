import { execFileSync } from 'node:child_process'
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { ACTION, PLACEHOLDER } from '../../src/model/address.ts'
import { git, GIT_ENVIRONMENT } from '../support/git/run.ts'
import { ROOT, runScript } from '../support/process.ts'
import { scratchFolder } from '../support/scratch.ts'
import { beginStory } from '../support/story.ts'

test('set-repository changes the address everywhere, also a second time', async () => {
  const cwd = scratchFolder()
  for (const name of ['package.json', 'README.md', 'docs'])
    cpSync(join(ROOT, name), join(cwd, name), { recursive: true })
  const set = (address) => runScript(join(ROOT, 'scripts/set-repository.js'), [address], { cwd })
  const read = (path) => readFileSync(join(cwd, path), 'utf8')

  expect((await set('no name')).code).toBe(2)
  await set('first/notes')
  await set('https://git.example.com/second/notes.git')
  expect(JSON.parse(read('package.json')).repository).toBe('https://git.example.com/second/notes')
  for (const page of ['README.md', 'docs/recipes.md']) {
    expect(read(page)).toContain('uses: second/notes@v1')
    for (const gone of [PLACEHOLDER, ACTION, 'first/notes', 'until-repository-is-set'])
      expect(read(page)).not.toContain(gone)
  }
})

test('the major tag follows a new release, but no prerelease and no patch of an older line', async () => {
  const story = await beginStory()
  const tags = ['v1.9.0', 'v1.10.0', 'v1.11.0-rc.1', 'v1.9.1']
  for (const tag of tags) {
    story.commit(`Prepare ${tag}`)
    story.tag(tag, { annotated: true })
  }
  const origin = story.clone()
  const cwd = scratchFolder()
  git(cwd, 'clone', '--quiet', origin, '.')
  const reached = tags.map((tag) => {
    execFileSync('bash', [join(ROOT, 'scripts/move-major-tag.sh'), tag], {
      cwd,
      env: { ...process.env, ...GIT_ENVIRONMENT },
      stdio: 'pipe',
    })
    return git(origin, 'log', '-1', '--format=%s', 'v1')
  })
  expect(reached).toEqual(['v1.9.0', 'v1.10.0', 'v1.10.0', 'v1.10.0'].map((tag) => `Prepare ${tag}`))
})
