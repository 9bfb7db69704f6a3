import { setFlagsFromString } from 'node:v8'

/** By major version, since V8's flags come and go, and each was measured on that version alone. */
const FLAGS: Record<string, string> = {
  // The optimising compiler costs a run more time than it wins back, even with 10,000 changes.
  20: '--no-turbofan',
  // The young generation would grow to a third of the run's memory, for no gain in time.
  24: '--semi-space-growth-factor=1',
}

export function tuneForShortRun(): void {
  const flag = FLAGS[process.versions.node.split('.', 1)[0] ?? '']
  if (flag) setFlagsFromString(flag)
}
