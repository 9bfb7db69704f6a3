import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect, test } from '@jest/globals'
import { ROOT } from '../support/process.ts'
import { removeScratchFolders } from '../support/scratch.ts'
import { workflowProblems } from '../support/workflows.ts'

afterAll(removeScratchFolders)

const read = (path) => readFileSync(join(ROOT, path), 'utf8')
const filesIn = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true }).map((name) => `${folder}/${name}`)

/** A block with a step counts too, so a fragment fails: people paste what they see. */
const isWorkflow = ([, text]) => /^jobs:|^ *(?:- )?uses:/m.test(text)

function yamlIn(path) {
  if (/\.ya?ml$/.test(path)) return [[path, read(path)]]
  if (!path.endsWith('.md')) return []
  const fences = [...read(path).matchAll(/^( *)```ya?ml.*\n([^]*?)^\1```$/gm)]
  return fences.map(([, , text], at) => [`${path} block ${at + 1}`, text])
}

test("the project's workflows and every example pass actionlint, and use only our inputs and outputs", async () => {
  const paths = [...filesIn('.github'), ...filesIn('docs'), 'README.md']
  const workflows = Object.fromEntries(paths.flatMap(yamlIn).filter(isWorkflow))
  expect(Object.keys(workflows)).toEqual(
    expect.arrayContaining(['.github/workflows/ci.yml', 'README.md block 1']),
  )
  expect(await workflowProblems(workflows)).toEqual([])
})

test('the check finds a mistaken trigger, input and output', async () => {
  const example = `on: push
jobs:
  draft:
    runs-on: ubuntu-latest
    steps:
      - { id: notes, uses: draftwright/draftwright@v1, with: { dryrun: true } }
      - run: echo "\${{ steps.notes.outputs.url }}"
`
  expect(await workflowProblems({ example })).toEqual([
    'example: there is no input "dryrun"',
    'example: there is no output "url"',
  ])
  expect(await workflowProblems({ example: example.replace('push', 'shove') })).toEqual([
    expect.stringContaining('shove'),
  ])
})
