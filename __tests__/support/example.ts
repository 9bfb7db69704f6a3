// Builds the history of a folder in __tests__/fixtures/examples/.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import type { Landed } from './git/builder.ts'
import type { HistoryBuilder } from './history.ts'
import { ROOT } from './process.ts'

export const EXAMPLES = join(ROOT, '__tests__/fixtures/examples')

/** Plays each step of `history.yml`, and gives the last tag. A step's other keys are the builder's options. */
export function playExample(name: string, history: HistoryBuilder): string {
  const landed = new Map<number, Landed>()
  let lastTag = ''
  for (const { pr, title, reverts, commit, issue, release, tag, ...options } of parse(
    readFileSync(join(EXAMPLES, name, 'history.yml'), 'utf8'),
  )) {
    if (reverts) history.revert(pr, landed.get(reverts), options)
    else if (pr) landed.set(pr, history.pr(pr, title, options))
    else if (commit) history.commit(commit, options)
    else if (issue) history.issue(issue, title, options)
    else if (release) history.release(release, options)
    else history.tag((lastTag = tag))
  }
  return lastTag
}
