// Renders the pictures of the manual from what the bundle really writes.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { playExample } from '../../__tests__/support/example.ts'
import { FakeGitHub } from '../../__tests__/support/github/server.ts'
import { HistoryBuilder } from '../../__tests__/support/history.ts'
import { DIST, ROOT } from '../../__tests__/support/process.ts'
import { runAction } from '../../__tests__/support/runner.ts'
import { removeScratchFolders } from '../../__tests__/support/scratch.ts'
import { printTitle } from '../../src/markdown/print.ts'
import { screenshot } from './screenshot.ts'

const [clone, tag] = process.argv.slice(2)
if (!clone || !tag) {
  console.error(
    'Usage: npm run pictures -- CLONE TAG\nIt needs chromium on the PATH, or its path in CHROMIUM.',
  )
  process.exit(2)
}

const preview = (...args: string[]): string =>
  execFileSync(process.execPath, [join(DIST, 'cli.js'), 'preview', tag, '-C', clone, '--offline', ...args], {
    encoding: 'utf8',
  })

/** Every change under its own title, in the order of merging. */
function flatList(): string {
  const { changes } = JSON.parse(preview('--format', 'json'))
  const lines = changes.map(
    ({ id, title, authors }) => `- ${printTitle(`${title} by ${authors[0]}`)} in ${id}`,
  )
  return `## What's Changed\n\n${lines.join('\n')}`
}

async function jobSummary(): Promise<string> {
  const history = new HistoryBuilder()
  const ref = `refs/tags/${playExample('everyday-release', history)}`
  const github = await FakeGitHub.start()
  github.repositories.push(history.repository)
  const { summary } = await runAction(github, history.repository, {
    event: 'push',
    payload: { ref },
    ref,
    sha: history.head,
  })
  await github.close()
  return summary
}

const folder = join(ROOT, 'docs/pictures')
screenshot(
  join(folder, 'draft.png'),
  { width: 1400, height: 660 },
  { 'A flat list': flatList(), Draftwright: preview() },
)
screenshot(join(folder, 'summary.png'), { width: 900, height: 1200 }, { 'Job summary': await jobSummary() })
removeScratchFolders()
