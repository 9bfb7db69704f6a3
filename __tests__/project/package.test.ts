import { execFileSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { readNotes } from '../support/notes.ts'
import { DIST, ROOT, runScript } from '../support/process.ts'
import { scratchFolder } from '../support/scratch.ts'
import { beginStory } from '../support/story.ts'

function npm(cwd, ...args) {
  const env = { PATH: process.env.PATH, HOME: scratchFolder() }
  const flags = ['--offline', '--no-audit', '--no-fund', '--no-update-notifier', '--silent']
  return execFileSync('npm', [...args, ...flags], { cwd, env, encoding: 'utf8' }).trim()
}

test('the packed package installs elsewhere with no registry, brings nothing else along, and runs', async () => {
  const { files, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
  const [source, home] = [scratchFolder(), scratchFolder()]
  for (const name of ['package.json', ...files])
    cpSync(name === 'dist' ? DIST : join(ROOT, name), join(source, name), { recursive: true })
  writeFileSync(join(home, 'package.json'), '{}')
  npm(home, 'install', join(source, npm(source, 'pack')))
  expect(readdirSync(join(home, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'draftwright',
  ])

  const story = await beginStory()
  story.tag('v1.0.0')
  story.pr(2, 'Add CSV export')
  const bin = join(home, 'node_modules/.bin/draftwright')
  expect(execFileSync(bin, ['--version'], { encoding: 'utf8' })).toContain(version)
  const { stdout } = await runScript(bin, ['preview'], { cwd: story.clone() })
  expect(readNotes(stdout).sectionOf('Add CSV export')).toBe('Features')
})
