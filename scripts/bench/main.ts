import { availableParallelism, cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { removeScratchFolders } from '../../__tests__/support/scratch.ts'
import { messageOf } from '../../src/model/errors.ts'
import { type Figures, measureAction, measureOffline, type Method } from './measure.ts'
import { clonedSubject, madeSubject, type Subject } from './subjects.ts'

const USAGE = `Usage: npm run bench -- [SIZE…]                     histories of so many pull requests (100 1000 10000)
       npm run bench -- --git DIR [FROM..]TAG…      releases of a clone

  --runs N              runs for each median (5)
  --latency MS          the time a request takes (100)
  --depth-latency MS    the same, in the one run that counts requests and depth (1000)`

const COLUMNS: Record<string, (figures: Figures) => string | number | undefined> = {
  REST: ({ rest }) => rest,
  GraphQL: ({ graphql }) => graphql,
  Points: ({ points }) => points,
  Depth: ({ depth }) => depth,
  Diffs: ({ diffs }) => diffs,
  Walks: ({ walks }) => walks,
  Searches: ({ searches }) => searches,
  'At once': ({ mostAtOnce }) => mostAtOnce,
  Seconds: ({ seconds }) => seconds.toFixed(2),
  'Peak MB': ({ megabytes }) => (megabytes ? Math.round(megabytes) : undefined),
}

function wholeNumber(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`"${text}" is not a whole number above zero.\n\n${USAGE}`)
  return Number(text)
}

function printRow(name: string, cells: (string | number | undefined)[]): void {
  console.log(name.padEnd(30) + cells.map((cell = '-') => String(cell).padStart(9)).join(''))
}

async function report(subject: Subject, method: Method): Promise<void> {
  console.log()
  printRow(subject.title, Object.keys(COLUMNS))
  const { figures, previous } = await measureAction(subject, method)
  if (previous) figures.push(...(await measureOffline(subject, `${previous}..${subject.tag}`, method)))
  for (const row of figures)
    printRow(
      `  ${row.name}`,
      Object.values(COLUMNS).map((cell) => cell(row)),
    )
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      git: { type: 'string' },
      runs: { type: 'string', default: '5' },
      latency: { type: 'string', default: '100' },
      'depth-latency': { type: 'string', default: '1000' },
      help: { type: 'boolean' },
    },
  })
  if (values.help) return console.log(USAGE)
  if (values.git && positionals.length === 0) throw new Error(`--git needs a tag or a range.\n\n${USAGE}`)
  const [runs, latencyMs, depthLatencyMs] = [values.runs, values.latency, values['depth-latency']].map(
    wholeNumber,
  )

  console.log(`Node ${process.versions.node} on ${availableParallelism()} × ${cpus()[0]?.model}`)
  console.log(`Medians of ${runs} runs. GitHub is simulated, at ${latencyMs} ms a request.`)
  for (const name of positionals.length > 0 ? positionals : ['100', '1000', '10000']) {
    const subject = values.git ? clonedSubject(values.git, name) : madeSubject(wholeNumber(name))
    await report(subject, { runs, latencyMs, depthLatencyMs })
  }
}

try {
  await main()
} catch (error) {
  console.error(messageOf(error))
  process.exitCode = 1
} finally {
  removeScratchFolders()
}
