import type { Config } from '../config/config.ts'
import type { ClassifiedChange } from '../model/change.ts'
import type { Release } from '../model/release.ts'

/** `0.3.1`, `1.0.0` or `2026.3`. A project whose first tag is `3.2.1` has had releases that it did not tag. */
const OPENING_VERSION = /^(?:0\.|\d{4}\.|\d{1,3}(?:\.0)*(?:$|[-+])|\d{1,3}(?:\.0)+\.?[a-z])/

export const isFirstRelease = ({ previousTag, lastStable, version }: Release, { show }: Config): boolean =>
  show['first-release'] && previousTag === null && lastStable === null && OPENING_VERSION.test(version)

/** Nobody had the bugs, the slow code or the old interfaces of a project that was never released. */
export const foldUnshipped = (change: ClassifiedChange): ClassifiedChange =>
  change.category === 'feature' || change.folded !== null
    ? change
    : { ...change, folded: 'it changes what was never released' }
