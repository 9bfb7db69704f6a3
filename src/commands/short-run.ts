import { setFlagsFromString } from 'node:v8'

/** Node 20's optimising compiler costs a run more time than it wins back, even with 10,000 changes. Node 24's does not. */
export function tuneForShortRun(): void {
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--no-turbofan')
}
