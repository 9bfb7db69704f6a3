import { isBuilt, mayShip } from '../classify/file-kinds.ts'
import { tellsOfHarm } from '../classify/harm.ts'
import type { Config } from '../config/config.ts'
import type { ClassifiedChange } from '../model/change.ts'
import type { Release } from '../model/release.ts'

/** `0.3.1`, `1.0.0` or `2026.3`. A project whose first tag is `3.2.1` has had releases that it did not tag. */
const OPENING_VERSION = /^(?:0\.|\d{4}\.|\d{1,3}(?:\.0)*(?:$|[-+])|\d{1,3}(?:\.0)+\.?[a-z])/

export const isFirstRelease = ({ previousTag, lastStable, version }: Release, { show }: Config): boolean =>
  show['first-release'] && previousTag === null && lastStable === null && OPENING_VERSION.test(version)

const REPAIR =
  /^(?:avoid|prevent|stop|never|ensure|guard|revert|restore|do not|don't|no longer)\b|\b(?:fix|bug|correct|repair|mend|wrong|incorrect|missing)/i

/** Nobody had the bugs, the slow code or the old interfaces of a project that was never released. */
export function foldUnshipped(change: ClassifiedChange): ClassifiedChange {
  if (change.category === 'feature' || change.folded !== null) return change
  return isNewWork(change)
    ? {
        ...change,
        category: 'feature',
        unsure: true,
        reason: 'it is in a first release, and tells of no fix',
      }
    : { ...change, folded: 'it changes what was never released' }
}

/** The model learnt from grown projects, where a title such as `Dark theme` is most often a fix. */
const isNewWork = ({ category, evidence, note, files, unsure }: ClassifiedChange): boolean =>
  category === 'fix' &&
  evidence === 'words' &&
  !REPAIR.test(note) &&
  !tellsOfHarm(note) &&
  (files?.some(({ path, status }) => status === 'added' && mayShip(path) && !isBuilt(path)) ?? unsure)
