import { sameVersion } from '../manifests/spelling.ts'
import type { Release } from '../model/release.ts'
import { joinWithAnd, nameSome } from '../text/phrases.ts'
import { bumpFor, exceeds } from '../versions/bump.ts'
import { promisedBump } from '../versions/next.ts'
import { isStable, parseTag } from '../versions/tag.ts'
import { skipped, verdictOn, type Verdict } from './check.ts'

/** The tag promises less than the changes need. */
export function checkVersion(release: Release): Verdict {
  const tag = parseTag(release.tag)
  const start = parseTag(release.previousTag ?? '')
  const from =
    start && isStable(start) && start.family === tag?.family ? start : parseTag(release.lastStable ?? '')
  if (!tag || !from) return skipped('There is no earlier stable version.')
  const promised = promisedBump(from, tag)
  if (!promised) return skipped('This kind of version promises nothing.')
  // A guess that something is a feature is no ground for a warning.
  const tooMuch = release.changes.filter(
    (change) => (change.breaking || !change.unsure) && exceeds(bumpFor(change, from), promised),
  )
  const reasons = tooMuch.map((change) => ({
    bump: bumpFor(change, from),
    name: `${change.id} (${change.breaking ? 'breaking' : change.category})`,
  }))
  const section = release.sectionBump
  if (section && exceeds(section.bump, promised) && !reasons.some(({ bump }) => !exceeds(section.bump, bump)))
    reasons.push({ bump: section.bump, name: `its section of ${section.path}` })
  return verdictOn(reasons, (all) => {
    const needed = all.some(({ bump }) => bump === 'major') ? 'major' : 'minor'
    return `${release.tag} is a ${promised} release after ${from.name}, but it should be a ${needed} release because of ${nameSome(all.map(({ name }) => name))}.`
  })
}

/** A manifest at the tag disagrees with it. `declared` holds each manifest's version, by path. */
export function checkVersionFiles(release: Release, declared: ReadonlyMap<string, string>): Verdict {
  if (!release.tagExists) return skipped('The tag does not exist yet.')
  if (declared.size === 0) return skipped('No manifest states a version.')
  const wrong = [...declared].filter(([, version]) => !sameVersion(version, release.version))
  return verdictOn(
    wrong,
    (files) =>
      `The tag is ${release.tag}, but ${joinWithAnd(files.map(([path, version]) => `${path} says ${version}`))}.`,
  )
}
