import { basename } from 'node:path'
import { slackPoster } from '../extras/announce/webhook.ts'
import { GROUPINGS, type Source } from '../extras/digest/groups.ts'
import { printDigest, type Digest } from '../extras/digest/markdown.ts'
import { readPeriod, type Period, type PeriodInput } from '../extras/digest/period.ts'
import { printProse, type DigestProse } from '../extras/digest/prose.ts'
import { rangeNotes } from '../extras/digest/range-notes.ts'
import { DraftwrightError, UsageError } from '../model/errors.ts'
import { fullName } from '../model/repository.ts'
import { uniqueBy } from '../text/collections.ts'
import { collectChanges } from '../pipeline/collect-changes.ts'
import type { Project } from '../pipeline/project.ts'

interface DigestOptions extends PeriodInput {
  format: string | undefined
  groupBy: string | undefined
  /** In place of each config's `editor.focus`. */
  focus?: string | undefined
  dryRun: boolean
}

interface DigestResult {
  markdown: string
  /** In the format that was asked for. */
  text: string
  extension: string
  posted: boolean
}

/** A repository of the digest, not yet opened. `name` is how the user called it. */
export interface Wanted {
  name: string
  open: () => Promise<Project>
}

type Gathered = Source & { project: Project }

const EXTENSIONS = { markdown: 'md', slack: 'txt' }

export async function digest(
  wanted: Wanted[],
  options: DigestOptions,
  now = new Date(),
): Promise<DigestResult> {
  const period = readPeriod(options, now)
  const format = chooseFrom(EXTENSIONS, 'format', options.format ?? 'markdown')
  const grouping = chooseFrom(GROUPINGS, 'group-by', options.groupBy ?? 'project')

  const sources = await gatherAll(wanted, period)
  const [tickets, prose] = [await ticketsOf(sources, period), await proseOf(sources, options.focus)]
  const markdown = printDigest({ period, sources, prose, tickets }, grouping)

  const slack = () => import('../extras/digest/slack.ts')
  const [{ project }] = sources
  const postToSlack = slackPoster(project.setting('slack-webhook'), project.log)
  if (postToSlack && options.dryRun) project.log.info('A real run would post to Slack.')
  else await postToSlack?.((await slack()).digestMessage(markdown))
  return {
    markdown,
    text: format === 'slack' ? (await slack()).digestMrkdwn(markdown) : markdown,
    extension: EXTENSIONS[format],
    posted: postToSlack !== null && !options.dryRun,
  }
}

function chooseFrom<Key extends string>(table: Record<Key, unknown>, option: string, value: string): Key {
  const keys = Object.keys(table)
  const isKey = (name: string): name is Key => keys.includes(name)
  if (isKey(value)) return value
  throw new UsageError(`For a digest, \`${option}\` is ${keys.join(' or ')}, not "${value}".`)
}

/** One after another, since they spend the same quota and the first failure ends the digest. */
async function gatherAll(wanted: Wanted[], period: Period): Promise<[Gathered, ...Gathered[]]> {
  const gathered: Gathered[] = []
  for (const { name, open } of wanted) {
    try {
      gathered.push(await gather(await open(), name, period))
    } catch (error) {
      if (!(error instanceof DraftwrightError) || error instanceof UsageError || wanted.length === 1)
        throw error
      throw new DraftwrightError(`${name} could not be read, so there is no digest. ${error.message}`, {
        cause: error,
      })
    }
  }
  const [first, ...others] = uniqueBy(
    gathered,
    ({ notes, project }) => notes.release.repository?.url.toLowerCase() ?? project.head.sha,
  )
  if (!first) throw new UsageError('A digest needs at least one repository.')
  return [first, ...others]
}

async function gather(project: Project, given: string, { since, until }: Period): Promise<Gathered> {
  const { repository, history, log } = project
  const name = repository ? fullName(repository) : basename(given)
  log.progress(`Reading ${name}`)
  const branch = await history.defaultBranch()
  const tip = branch === null ? project.head.sha : `refs/heads/${branch}`
  const lastBefore = (date: Date) => history.commitAt(tip, new Date(date.getTime() - 1000).toISOString())
  const [base, head, config] = await Promise.all([lastBefore(since), lastBefore(until), project.config()])
  const changes =
    head === null || head === base ? [] : await collectChanges(project, { base, head, strict: true })
  return { name, project, notes: rangeNotes({ repository, base, head: head ?? tip, changes }, config) }
}

/** Each repository's config names ticket keys. A ticket counts as shipped if a change in any of them names it. */
async function ticketsOf(sources: Gathered[], period: Period): Promise<Digest['tickets']> {
  const changes = sources.flatMap(({ notes }) => notes.release.changes)
  const tickets: Digest['tickets'] = []
  for (const { project, notes } of uniqueBy(sources, ({ notes }) => JSON.stringify(notes.config.tickets))) {
    const { setting, log } = project
    if (!setting('jira-url') && !setting('linear-key')) continue
    const { ticketsDone } = await import('../extras/trackers/done.ts')
    tickets.push(...(await ticketsDone(period, { config: notes.config, setting, log }, changes)))
  }
  return uniqueBy(tickets, ({ id }) => id)
}

/** The model is asked once a repository, because `#1` is a different change in each. */
async function proseOf(sources: Gathered[], focus: string | undefined): Promise<DigestProse[]> {
  const [first] = sources
  if (!first?.project.setting('editor-model')) {
    if (focus)
      first?.project.log.notice('`focus` is ignored, because no language model is set. Set `editor-model`.')
    return []
  }
  const { digestPassages } = await import('../extras/llm/one-off.ts')
  const prose: DigestProse[] = []
  for (const { project, notes } of sources) {
    const config = { ...notes.config, editor: { ...notes.config.editor, ...(focus && { focus }) } }
    const passages = await digestPassages(notes.release.changes, {
      config,
      setting: project.setting,
      log: project.log,
    })
    prose.push(printProse(passages, notes, sources.length > 1))
  }
  return prose
}
