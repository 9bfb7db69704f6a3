import { secretsIn } from '../commands/settings.ts'
import type { Log } from '../model/log.ts'
import { defuseLogText, maskSecrets } from '../text/log-text.ts'

export interface Terminal extends Log {
  /** Clears the progress line. */
  stop(): void
  fail(message: string): void
}

/** Reports on stderr. Progress and decisions show only on a terminal, so that a script sees warnings and errors alone. */
export async function terminalLog(): Promise<Terminal> {
  const secrets = secretsIn(process.env)
  const safe = (message: string): string => defuseLogText(maskSecrets(message, secrets))
  const spinner = process.stderr.isTTY ? (await import('nanospinner')).createSpinner() : null
  const stop = (): void => {
    if (!spinner?.isSpinning()) return
    spinner.clear().reset()
    process.stderr.write('\u001b[?25h')
  }
  const say = (message: string): void => {
    if (spinner?.isSpinning()) spinner.clear()
    process.stderr.write(`${safe(message)}\n`)
  }
  return {
    stop,
    progress(message) {
      spinner?.update({ text: safe(message) })
      if (spinner && !spinner.isSpinning()) spinner.start()
    },
    info(message) {
      if (spinner) say(message)
    },
    warn(message) {
      say(`warning: ${message}`)
    },
    fail(message) {
      stop()
      say(`draftwright: ${message}`)
    },
  }
}
