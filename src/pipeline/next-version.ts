import type { Config } from '../config/config.ts'
import { drafterBump, drafterTag } from '../config/release-drafter/rules.ts'
import type { ClassifiedChange } from '../model/change.ts'
import { HistoryError } from '../model/errors.ts'
import type { Bump, Release } from '../model/release.ts'
import { adviseBump, exceeds } from '../versions/bump.ts'
import { spellingModel } from '../versions/families.ts'
import { nextOnBranch, nextPrerelease, nextVersion } from '../versions/next.ts'
import { compareNumbers } from '../versions/order.ts'
import { isStable, parseTag, respell, type VersionTag } from '../versions/tag.ts'
import type { ChosenRange } from './choose-range.ts'

type Versioning = Pick<Release, 'tag' | 'version' | 'prerelease' | 'bump' | 'bumpedBy' | 'nextVersion'>

/**
 * The bump that the changes call for, and the release's tag where the request left it open. `least` is the bump that
 * the release's changelog section calls for.
 */
export function chooseVersion(
  range: ChosenRange,
  changes: ClassifiedChange[],
  config: Config,
  least: Bump = 'none',
): Versioning {
  const { target, lastStable } = range
  const advice = adviseBump(changes, lastStable ?? target.tag)
  const bump = drafterBump(changes, config) ?? (exceeds(least, advice.bump) ? least : advice.bump)
  const tag = target.tag ?? nextTag(range, target.bump ?? bump, config)
  return {
    tag: tag.name,
    version: tag.version,
    prerelease: !isStable(tag),
    bump,
    bumpedBy: bump === advice.bump ? advice.bumpedBy : [],
    nextVersion: advisedVersion(range, target.bump ?? bump),
  }
}

function advisedVersion({ target, start, lastStable, series }: ChosenRange, bump: Bump): string {
  const { sideBranch, family, tag } = target
  const previous = family.find(({ name }) => name === start?.name)
  if (tag && !isStable(tag) && previous && !isStable(previous)) return nextPrerelease(previous)
  const version =
    sideBranch && lastStable && !target.bump
      ? nextOnBranch(sideBranch, lastStable, bump, family, new Date())
      : nextVersion(lastStable, bump, family, new Date())
  // Its prereleases have promised a version already.
  const advised = parseTag(version)
  return series && advised && !target.bump && compareNumbers(series, advised) > 0
    ? series.numbers.join('.')
    : version
}

/** The tag for the next version, written like the last. */
function nextTag(range: ChosenRange, bump: Bump, config: Config): VersionTag {
  const version = advisedVersion(range, bump)
  const model = range.lastStable ?? range.target.family[0]
  const name =
    drafterTag(version, config) ??
    (model
      ? respell(spellingModel(model, range.target.family), version)
      : `${range.target.prefix}v${version}`)
  const tag = parseTag(name)
  if (!tag)
    throw new HistoryError(
      `The next tag would be "${name}", which is not a version. Check \`tag-template\`, or give a version.`,
    )
  if (range.target.family.some((other) => other.name === name)) {
    throw new HistoryError(
      `The next tag would be ${name}, which exists already. Give the version that you mean.`,
    )
  }
  return tag
}
