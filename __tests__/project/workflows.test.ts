import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { afterAll, expect, test } from '@jest/globals'
import { ACTION } from '../../src/model/address.ts'
import { ROOT } from '../support/process.ts'
import { removeScratchFolders } from '../support/scratch.ts'
import { workflowProblems } from '../support/workflows.ts'

afterAll(removeScratchFolders)

const read = (path) => readFileSync(join(ROOT, path), 'utf8')
const filesIn = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true }).map((name) => `${folder}/${name}`)

const isWorkflow = ([, text]) => /^jobs:|^ *(?:- )?uses:/m.test(text)

/** The manual shows the whole workflow once, and elsewhere only steps. */
const asWorkflow = ([name, text]) => [
  name,
  text.startsWith('- ')
    ? `on:\n  workflow_dispatch:\n    inputs:\n      version: {}\njobs:\n  job:\n    runs-on: ubuntu-latest\n    steps:\n${text.replace(/^(?=.)/gm, '      ')}`
    : text,
]

function yamlIn(path) {
  if (/\.ya?ml$/.test(path)) return [[path, read(path)]]
  if (!path.endsWith('.md')) return []
  const fences = [...read(path).matchAll(/^( *)```ya?ml.*\n([^]*?)^\1```$/gm)]
  return fences.map(([, indent, text], at) => [
    `${path} block ${at + 1}`,
    text.replace(new RegExp(`^${indent}`, 'gm'), ''),
  ])
}

test("the project's workflows and every example pass actionlint, and use only our inputs and outputs", async () => {
  const paths = [...filesIn('.github'), ...filesIn('docs'), 'README.md']
  const workflows = Object.fromEntries(paths.flatMap(yamlIn).filter(isWorkflow).map(asWorkflow))
  expect(Object.keys(workflows)).toEqual(
    expect.arrayContaining(['.github/workflows/ci.yml', 'README.md block 1']),
  )
  expect(await workflowProblems(workflows)).toEqual([])
})

test('the manual names this action by one address', () => {
  const pages = [...filesIn('docs'), 'README.md'].filter((path) => /\.(?:md|yml)$/.test(path))
  const addresses = pages.flatMap((path) => read(path).match(/(?<=uses: )\S*draftwright(?=@)/gi) ?? [])
  expect(addresses.filter((address) => !ACTION.startsWith(`${address}@`))).toEqual([])
})

test('every link within the manual leads to a page and a heading that exist', () => {
  const anchorsOf = (path) =>
    Array.from(read(path).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const pages = [...filesIn('docs'), 'README.md'].filter((path) => path.endsWith('.md'))
  const broken = pages.flatMap((page) =>
    Array.from(
      read(page)
        .replace(/^( *)```[^]*?^\1```$|`[^`\n]+`/gm, '')
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
    )
      .filter(([, to, anchor]) => {
        const path = to === '' ? page : join(dirname(page), to)
        return !existsSync(join(ROOT, path)) || (anchor && !anchorsOf(path).includes(anchor))
      })
      .map(([link]) => `${page}: ${link}`),
  )
  expect(broken).toEqual([])
})

test('the check finds a mistaken trigger, input and output', async () => {
  const example = `on: push
jobs:
  draft:
    runs-on: ubuntu-latest
    steps:
      - { id: notes, uses: ${ACTION}, with: { dryrun: true } }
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
