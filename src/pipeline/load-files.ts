import { isMerge } from '../changes/landing.ts'
import { hasAllFiles } from '../changes/paths.ts'
import { isReleaseCommit } from '../classify/release-commit.ts'
import { needsFiles } from '../classify/classify-change.ts'
import type { Config } from '../config/config.ts'
import { requireQuota } from '../github/quota.ts'
import type { GitHub } from '../github/client.ts'
import { filesOfPull, MAX_LISTED_FILES } from '../github/files.ts'
import type { Change } from '../model/change.ts'
import type { ChangedFile } from '../model/history.ts'
import { layoutNeedsFiles } from '../notes/placement.ts'
import { unique, uniqueBy } from '../text/collections.ts'
import { pathMatcher } from '../text/globs.ts'
import { count } from '../text/phrases.ts'
import type { Project } from './project.ts'

const USE_A_CHECKOUT = 'Check the repository out first, with `fetch-depth: 0`, and git will supply them.'

const apiOf = ({ history, github }: Project): GitHub | null => (history.source === 'api' ? github : null)

/**
 * The changes whose files are to be loaded. A clone gives them all. Through the API each costs a request, so it is asked
 * only where they could alter the outcome.
 */
export function wantingFiles(project: Project, changes: Change[], globs: string[], config: Config): Change[] {
  const open = changes.filter((change) => change.leftOut === null && !hasAllFiles(change))
  const api = apiOf(project)
  if (!api) return open
  const matches = pathMatcher(globs)
  const placesByPath = layoutNeedsFiles(config)
  const decidesPlace = (change: Change): boolean =>
    (placesByPath || (globs.length > 0 && !change.files?.some(({ path }) => matches(path)))) &&
    !isReleaseCommit(change)
  const helpful = open.filter((change) => !decidesPlace(change) && needsFiles(change, config))
  return affordable(project, api, open.filter(decidesPlace), helpful)
}

/** The changes with their files, by id. */
export async function loadFiles(project: Project, wanted: Change[]): Promise<Map<string, Change>> {
  const api = apiOf(project)
  const ofCommits = wanted.filter(({ files }) => !api || files === null)
  const [byCommit, ofPulls] = await Promise.all([
    project.history.changedFiles(unique(ofCommits.flatMap(diffedCommits))),
    Promise.all(wanted.flatMap((change) => (api && change.files ? withPullFiles(api, change) : []))),
  ])
  const loaded = new Map(ofPulls.map((change) => [change.id, change]))
  for (const change of ofCommits) {
    const files: ChangedFile[] = uniqueBy(
      diffedCommits(change).flatMap((sha) => byCommit.get(sha) ?? []),
      ({ path }) => path,
    )
    const isCut = api !== null && files.length >= MAX_LISTED_FILES
    loaded.set(change.id, { ...change, files, fileCount: files.length + Number(isCut) })
  }
  return loaded
}

/** A merge commit's own diff is the whole pull request's; a rebase has no such commit. */
function diffedCommits({ sha, commits }: Change): string[] {
  return commits.some((commit) => commit.sha === sha && !isMerge(commit))
    ? commits.map((commit) => commit.sha)
    : [sha]
}

async function withPullFiles(github: GitHub, change: Change): Promise<Change> {
  const number = change.backport?.startsWith('#') ? Number(change.backport.slice(1)) : change.pr
  return number === null ? change : { ...change, files: await filesOfPull(github, number) }
}

/** Sorting alone may take half of the allowance: the repository's other workflows share it. */
function affordable({ log }: Project, github: GitHub, required: Change[], helpful: Change[]): Change[] {
  requireQuota(
    github,
    'rest',
    required.length,
    `Reading the files of ${count(required.length, 'change')}`,
    USE_A_CHECKOUT,
  )
  const spare = Math.floor(((github.allowance('rest')?.remaining ?? Infinity) - required.length) / 2)
  if (helpful.length > spare) {
    log.warn(
      `To spare the rate limit, ${count(helpful.length - spare, 'change')} were sorted without their files. ${USE_A_CHECKOUT}`,
    )
  }
  return [...required, ...helpful.slice(0, spare)]
}
