import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from '@jest/globals'
import { parse } from 'yaml'
import * as z from 'zod'
import { generate, GENERATED_PATHS } from '../../scripts/reference/generate.ts'
import { defaultConfig } from '../../src/config/config.ts'
import { loadOwn } from './files-in-memory.ts'

const read = (path) => readFileSync(path, 'utf8')

test.each(GENERATED_PATHS)('%s is what `npm run reference` writes', async (path) => {
  expect(read(path)).toBe(await generate(path))
})

test('the reference gives a meaning for every input, output and config key', async () => {
  const rows = [...(await generate('docs/reference.md')).matchAll(/^\| `(.+?)` .*\|(.*)\|$/gm)]
  const { inputs, outputs } = parse(read('action.yml'))
  const names = Object.keys({ ...inputs, ...outputs, ...defaultConfig(), 'sections[].exclude.labels': 0 })
  expect(rows.map(([, name]) => name)).toEqual(expect.arrayContaining(names))
  expect(rows.filter(([, , meaning]) => meaning.trim() === '').map(([, name]) => name)).toEqual([])
})

test('the JSON Schema takes what the reader takes, and refuses a misspelling', async () => {
  const schema = z.fromJSONSchema(JSON.parse(await generate('docs/draftwright.schema.json')))
  const isValid = (text) => schema.safeParse(parse(text)).success
  const readyMade = readdirSync('docs/configs').map((name) => read(`docs/configs/${name}`))
  const shorthands = ['exclude: { labels: quiet }', 'prepare: { version-files: [VERSION] }']
  expect([...readyMade, ...shorthands].filter((text) => !isValid(text))).toEqual([])
  expect(['sectoins: []', 'labels: { oops: bugg }'].filter(isValid)).toEqual([])
})

test('the examples on the configuration page are valid', async () => {
  const examples = [...read('docs/configuration.md').matchAll(/^```yaml\n([^]*?)^```/gm)].map(
    ([, text]) => text,
  )
  expect(examples).not.toEqual([])
  for (const example of examples) await expect(loadOwn(example)).resolves.not.toEqual(defaultConfig())
})
