import type { GitHub } from '../../github/client.ts'
import { ifTooComplex } from '../../github/errors.ts'
import { filesOfCommit, filesOfPull, MAX_LISTED_FILES } from '../../github/files.ts'
import { requireQuota } from '../../github/quota.ts'
import type { Change } from '../../model/change.ts'
import type { ChangedFile } from '../../model/history.ts'
import type { Log } from '../../model/log.ts'
import { groupBy } from '../../text/collections.ts'
import { count, nameSome } from '../../text/phrases.ts'
import { filesFromCommits, lacksFiles } from '../change-files.ts'
import type { FileNeed } from '../history.ts'
import { USE_A_CHECKOUT } from './use-a-checkout.ts'

/** Each change costs a request, so its files are read only where they could alter the outcome. */
export async function withNeededFiles(
  github: GitHub,
  log: Log,
  changes: Change[],
  needOf: (change: Change) => FileNeed,
): Promise<Change[]> {
  const byNeed = groupBy(changes.filter(lacksFiles), needOf)
  const wanted = affordable(github, log, byNeed.get('required') ?? [], byNeed.get('helpful') ?? [])
  const [ofCommits, ofPulls] = await Promise.all([
    filesFromCommits(
      wanted.filter(({ files }) => files === null),
      (shas) => readDiffs(github, shas),
    ),
    Promise.all(wanted.flatMap((change) => (change.files ? withPullFiles(github, change) : []))),
  ])
  const loaded = new Map(ofPulls.map((change) => [change.id, change]))
  for (const [change, files] of ofCommits) {
    const isCut = files.length >= MAX_LISTED_FILES
    loaded.set(change.id, { ...change, files, fileCount: files.length + Number(isCut) })
  }
  const unread = wanted
    .filter(({ id, files }) => (loaded.get(id)?.files ?? files) === files)
    .map(({ id }) => id)
  if (unread.length > 0)
    log.notice(`GitHub could not list the files of ${nameSome(unread)}, so the notes do without them.`)
  return changes.map((change) => loaded.get(change.id) ?? change)
}

async function readDiffs(github: GitHub, shas: string[]): Promise<Map<string, ChangedFile[]>> {
  const diffs = await Promise.all(
    shas.map((sha) => ifTooComplex<ChangedFile[] | null>(filesOfCommit(github, sha), () => null)),
  )
  return new Map(shas.flatMap((sha, at) => (diffs[at] ? [[sha, diffs[at]] as const] : [])))
}

async function withPullFiles(github: GitHub, change: Change): Promise<Change> {
  const number = change.backport?.startsWith('#') ? Number(change.backport.slice(1)) : change.pr
  return number === null
    ? change
    : {
        ...change,
        files: await ifTooComplex<Change['files']>(
          filesOfPull(github, number, change.fileCount),
          () => change.files,
        ),
      }
}

/** Helpful files may take half of the quota: the repository's other workflows share it. */
function affordable(github: GitHub, log: Log, required: Change[], helpful: Change[]): Change[] {
  requireQuota(
    github,
    'rest',
    required.length,
    `Reading the files of ${count(required.length, 'change')}`,
    USE_A_CHECKOUT,
  )
  const spare = Math.floor(((github.quota('rest')?.remaining ?? Infinity) - required.length) / 2)
  if (helpful.length > spare) {
    log.warn(
      `To spare the rate limit, ${count(helpful.length - spare, 'change')} were classified without their files. ${USE_A_CHECKOUT}`,
    )
  }
  return [...required, ...helpful.slice(0, spare)]
}
