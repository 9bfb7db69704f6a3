import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from '@jest/globals'
import { afterFirstRelease } from '../changes/gather.ts'
import { DIST, ROOT } from '../support/process.ts'
import { scratchFolder } from '../support/scratch.ts'

/** The source files in the chunks that a run loads, as the bundler's comments name them. */
async function sourcesLoaded(inputs) {
  const story = await afterFirstRelease()
  story.pr(2, 'Add CSV export')
  const folder = scratchFolder()
  await story.push('v1.1.0', { inputs, env: { NODE_V8_COVERAGE: folder } })
  const scripts = readdirSync(folder).flatMap(
    (name) => JSON.parse(readFileSync(join(folder, name), 'utf8')).result,
  )
  const chunks = scripts.flatMap(({ url }) => (url.startsWith('file:') ? fileURLToPath(url) : []))
  return chunks
    .filter((path) => path.startsWith(DIST))
    .flatMap((path) => readFileSync(path, 'utf8').match(/(?<=^\/\/ )(?:src|node_modules)\/.*/gm) ?? [])
}

test('a default run loads none of the extras, and no Word library', async () => {
  const isOptional = (source) => /^node_modules\/docx\/|^src\/extras\/(?!load\.ts)/.test(source)
  const [plain, withWord] = await Promise.all([sourcesLoaded({}), sourcesLoaded({ format: 'docx' })])
  expect(plain).toContain('src/releases/save.ts')
  expect(plain.filter(isOptional)).toEqual([])
  expect(withWord.some(isOptional)).toBe(true)
})

test('a draft runs on the packages that the project is built on', async () => {
  const loaded = new Set(
    (await sourcesLoaded({})).map((source) => /^node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(source)?.[1]),
  )
  const sources = readdirSync(join(ROOT, 'src'), { recursive: true }).filter((path) => path.endsWith('.ts'))
  const code = sources.map((path) => readFileSync(join(ROOT, 'src', path), 'utf8')).join('')
  // Some of them bring others along, so our own code must import each too.
  const isUsed = (name) =>
    loaded.has(name) && new RegExp(`^import (?!type ).* from '${name}[/']`, 'm').test(code)
  const packages = ['@actions/core', '@actions/github', '@octokit/graphql', 'semver', 'remark', 'unified']
  expect(packages.filter((name) => !isUsed(name))).toEqual([])
  expect(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).scripts.test).toContain(
    'node_modules/jest/',
  )
})

test('offline, the number of git processes does not grow with the range', async () => {
  async function gitProcesses(size) {
    const story = await afterFirstRelease()
    story.bulk(2, size, (number) => `Fix glitch g${number}x`)
    for (let at = 0; at < size; at += 1) story.commit(`Tune widget w${at}x`, { author: `person${at}` })
    story.tag('v1.0.1')
    const trace = join(scratchFolder(), 'trace')
    const { stdout } = await story.cli(['preview', 'v1.0.1', '--offline'], { env: { GIT_TRACE: trace } })
    expect(stdout).toContain(`g${size}x`)
    return readFileSync(trace, 'utf8').match(/built-in: git /g).length
  }
  expect(await gitProcesses(150)).toBe(await gitProcesses(3))
})
