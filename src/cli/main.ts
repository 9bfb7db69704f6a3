#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8'
import { describeFailure, UsageError } from '../model/errors.ts'
import { runCommandLine } from './run.ts'
import { terminalLog } from './terminal.ts'

// A run is short and uses hundreds of patterns. Compiling each of them twice, and optimising, costs a tenth of its time.
// V8's flags come and go, so they are set only where that was measured.
if (process.versions.node.startsWith('20.')) setFlagsFromString('--no-regexp-tier-up --no-turbofan')

const terminal = terminalLog()

// Whoever reads our output may stop early, as `head` does.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1))

try {
  const output = await runCommandLine(process.argv.slice(2), terminal)
  terminal.stop()
  process.stdout.write(output)
} catch (error) {
  terminal.fail(describeFailure(error, process.argv[2] ?? ''))
  // Requests that are still under way have no one left to answer to.
  process.stderr.write('', () => process.exit(error instanceof UsageError ? 2 : 1))
}
