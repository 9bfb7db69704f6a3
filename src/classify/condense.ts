import type { Config } from '../config/config.ts'
import type { ClassifiedChange } from '../model/change.ts'
import { flagReworkAsFeature } from './flag-rework.ts'
import { foldMinorChanges } from './fold-minor.ts'
import { joinRepeatedCommits, joinSameWork } from './join-work.ts'

/** Folds what is no news, and gives one entry to one piece of work. Every change stays listed. */
export function condense(
  changes: ClassifiedChange[],
  config: Config,
  projectName?: string,
): ClassifiedChange[] {
  const folded = config.fold.minor ? foldMinorChanges(changes, projectName) : changes
  return flagReworkAsFeature(config.join ? joinSameWork(folded) : joinRepeatedCommits(folded))
}
