import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, describe, expect, test } from '@jest/globals'
import { score } from '../../scripts/labelled-rows.js'
import { QUESTION_NAMES } from '../../src/classify/model/questions.ts'
import { ROOT, runCli, runScript } from '../support/process.ts'
import { removeScratchFolders, scratchFolder } from '../support/scratch.ts'

afterAll(removeScratchFolders)

const jsonLines = (rows) => rows.map((row) => `${JSON.stringify(row)}\r\n`).join('')

describe('draftwright classify', () => {
  test('answers each line of JSON with one', async () => {
    const rows = [
      { title: 'feat!: drop the old format', unknown: 1 },
      {
        title: 'Add a guide',
        body: '',
        pr: null,
        bot: null,
        files: [{ path: 'docs/a.md', status: 'added' }],
      },
    ]
    const { code, stdout } = await runCli(['classify'], { cwd: ROOT, stdin: `\ufeff${jsonLines(rows)}\n` })
    expect(code).toBe(0)
    expect(
      stdout
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toEqual([
      { category: 'feature', breaking: true, reason: 'prefix feat; breaking by its title' },
      { category: 'docs', breaking: false, reason: 'it touches only docs' },
    ])
  })

  test.each([
    ['{"title": "Fix it"}\nFix it', /Line 2 is not a change/],
    ['{"name": "Fix it"}', /Line 1 is not a change \(title: /],
  ])('names the line that it cannot read, and answers none: %j', async (stdin, message) => {
    const { code, stdout, stderr } = await runCli(['classify'], { cwd: ROOT, stdin })
    expect({ code, stdout }).toEqual({ code: 1, stdout: '' })
    expect(stderr).toMatch(message)
  })
})

describe('the model', () => {
  test('is at most 500 kB', () => {
    expect(statSync(join(ROOT, 'src/classify/model/weights.json')).size).toBeLessThanOrEqual(500_000)
  })

  test('is trained to the same bytes each time, on what several repositories share', async () => {
    const cwd = scratchFolder()
    const rows = ['a/a', 'b/b', 'c/c'].flatMap((repo) => [
      { repo, title: 'Glorp the reader', label: 'fix' },
      { repo, title: 'Frob the reader', label: 'feature' },
    ])
    writeFileSync(
      join(cwd, 'rows.jsonl'),
      jsonLines([...rows, { repo: 'a/a', title: 'Local', label: 'docs' }]),
    )
    const train = async (out) => {
      await runScript(join(ROOT, 'scripts/train-model.js'), ['--out', out, 'rows.jsonl'], { cwd })
      return readFileSync(join(cwd, out), 'utf8')
    }
    const [one, other] = await Promise.all([train('one.json'), train('other.json')])
    expect(one).toBe(other)
    const model = JSON.parse(one)
    const fix = QUESTION_NAMES.indexOf('fix')
    expect(model['first glorp'][fix]).toBeGreaterThan(0)
    expect(model['first frob'][fix]).toBeLessThan(0)
    expect(Object.keys(model)).not.toContain('first local')
  })

  test('is scored on four classes, and on how much news it buries', () => {
    const answers = [
      ['feature', 'performance'],
      ['fix', 'security'],
      ['fix', 'chore'],
      ['internal', 'dependencies'],
      ['unlisted', 'docs'],
      ['unlisted', 'fix'],
    ].map(([label, category]) => ({ label, category }))
    expect(score(answers)).toEqual({
      rows: 4,
      accuracy4: 0.75,
      macroF1_4: 0.778,
      buried: 0.333,
      unlistedQuiet: 0.5,
    })
  })
})
