// Scores the bundled `draftwright classify` on labelled changes: node scripts/score-model.js ROWS.jsonl.gz...
import { execFileSync } from 'node:child_process'
import { basename, join } from 'node:path'
import { readRows, score } from './labelled-rows.js'

const cli = join(process.env.DRAFTWRIGHT_DIST ?? join(import.meta.dirname, '../dist'), 'cli.js')
const paths = process.argv.slice(2)
if (paths.length === 0) {
  console.error('Usage: node scripts/score-model.js ROWS.jsonl.gz...')
  process.exit(2)
}

for (const path of paths) {
  const rows = readRows(path)
  const input = rows
    .map((row) => JSON.stringify({ ...row, label: undefined, breaking: undefined }))
    .join('\n')
  const lines = execFileSync(process.execPath, [cli, 'classify'], { input, maxBuffer: Infinity })
    .toString()
    .split('\n')
  const answers = rows.map(({ label }, at) => ({ label, category: JSON.parse(lines[at]).category }))
  console.log(basename(path), JSON.stringify(score(answers)))
}
