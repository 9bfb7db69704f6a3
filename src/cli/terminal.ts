import { secretsIn } from '../pipeline/settings.ts'
import type { Log } from '../model/log.ts'
import { escapeLogText, maskSecrets } from '../text/log-text.ts'

const ERASE_LINE = '\r\u001b[K'

export interface Terminal extends Log {
  /** Clears the progress line. */
  stop(): void
  fail(message: string): void
}

/** Reports on stderr. Progress and decisions show only on a terminal, so that a script sees only notices, warnings and errors. */
export function terminalLog(stream: NodeJS.WriteStream = process.stderr): Terminal {
  const secrets = secretsIn(process.env)
  const safe = (message: string): string => escapeLogText(maskSecrets(message, secrets))
  const stop = (): void => {
    if (stream.isTTY) stream.write(ERASE_LINE)
  }
  const say = (message: string): void => {
    stop()
    stream.write(`${safe(message)}\n`)
  }
  return {
    stop,
    progress(message) {
      stop()
      // A line that wraps could not be erased.
      if (stream.isTTY) stream.write(`${safe(message)}…`.slice(0, (stream.columns || 80) - 1))
    },
    info(message) {
      if (stream.isTTY) say(message)
    },
    notice(message) {
      say(`notice: ${message}`)
    },
    warn(message) {
      say(`warning: ${message}`)
    },
    fail(message) {
      say(`draftwright: ${message}`)
    },
  }
}
