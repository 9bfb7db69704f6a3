import { createPost, findPost, type Board, type Post } from '../extras/announce/board.ts'
import { copyOf, type Copy } from '../extras/announce/copy.ts'
import { discussionBoard } from '../extras/announce/discussions.ts'
import { gistOf, type Gist } from '../extras/announce/highlights.ts'
import { lockIssue, mirrorBoard } from '../extras/announce/mirror.ts'
import { findPublished, type Published } from '../extras/announce/published.ts'
import { slackMessage } from '../extras/announce/slack-message.ts'
import { recordSlack, recordsSlack } from '../extras/announce/slack-record.ts'
import { slackPoster } from '../extras/announce/webhook.ts'
import { DraftwrightError } from '../model/errors.ts'
import { wordsOf } from '../render/formats/text.ts'
import { joinWithAnd } from '../text/phrases.ts'
import type { Project } from '../pipeline/project.ts'

interface AnnounceOptions {
  /** A tag, or a version. */
  version: string
  discussionCategory: string | undefined
  mirrorRepository: string | undefined
  mirrorLabels?: string[]
  dryRun: boolean
}

export interface Announcement {
  release: Published
  /** `skipped` when there is nowhere to announce it but the Slack file. */
  status: 'created' | 'unchanged' | 'skipped' | 'previewed'
  /** The message in mrkdwn. */
  slack: string
  /** What a Discussion or an issue says. */
  copy: Copy
  discussionUrl: string | null
  issueUrl: string | null
  /** What was done, or what a dry run would do, such as `post to Slack`. */
  steps: string[]
}

/** A board, and the announcement that it already has. */
interface Place {
  board: Board
  post: Post | null
}

export async function announce(project: Project, options: AnnounceOptions): Promise<Announcement> {
  const { github, setting, log } = project
  if (!github) {
    throw new DraftwrightError(
      'Announcing reads the published release from GitHub. Run it in a clone with a GitHub remote, with GH_TOKEN set.',
    )
  }
  const postToSlack = slackPoster(setting('slack-webhook'), log)
  const mirror = options.mirrorRepository
    ? github.other(options.mirrorRepository, setting('mirror-token'))
    : null

  log.progress(`Reading the release ${options.version}`)
  const release = await findPublished(github, options.version)
  const copy = copyOf(release)
  const slack = slackMessage(release, await withEditor(gistOf(release), project))

  // Everything is looked at first, so that a mistake in one place leaves all of them untouched.
  const lookAt = async (board: Board): Promise<Place> => ({
    board,
    post: await findPost(board, copy, release.earliest),
  })
  if (release.discussionUrl) log.info(`The release has a Discussion of its own: ${release.discussionUrl}`)
  const category = release.discussionUrl ? undefined : options.discussionCategory
  const discussions = category ? await lookAt(await discussionBoard(github, category)) : null
  const issues = mirror && (await lookAt(await mirrorBoard(mirror, options.mirrorLabels ?? [])))

  const wasPosted = recordsSlack(discussions?.post) || recordsSlack(issues?.post)
  if (postToSlack && wasPosted)
    log.notice('An earlier run posted this release to Slack, so it is not posted again.')

  const steps = [
    discussions?.post === null && `open the ${discussions.board.noun}`,
    issues?.post === null && `open the ${issues.board.noun}`,
    issues && !issues.post?.locked && `lock the ${issues.board.noun}`,
    postToSlack && !wasPosted && 'post to Slack',
  ].filter((step) => typeof step === 'string')
  if (options.dryRun) log.info(`A real run would ${joinWithAnd(steps) || 'send nothing'}.`)

  async function ensure({ board, post }: Place, text: Copy): Promise<Post | null> {
    if (post) log.info(`The ${board.noun} is already there: ${post.url}`)
    return post ?? (options.dryRun ? null : createPost(board, text, release.earliest, log))
  }
  const discussion = discussions && (await ensure(discussions, copy))
  const discussionUrl = discussion?.url ?? release.discussionUrl
  const issue = issues && (await ensure(issues, copyOf(release, discussionUrl)))
  if (!options.dryRun) {
    if (mirror && issue && !issue.locked) await lockIssue(mirror, issue)
    // Slack goes last, so that a rerun after a failure posts once.
    if (postToSlack && !wasPosted) {
      await postToSlack(slack)
      if (discussions && discussion) await recordSlack(discussions.board, discussion, copy, log)
      else if (issues && issue) await recordSlack(issues.board, issue, copy, log)
    }
  }

  const idle = options.discussionCategory || mirror ? 'unchanged' : 'skipped'
  return {
    release,
    status: options.dryRun ? 'previewed' : steps.length > 0 ? 'created' : idle,
    slack,
    copy,
    discussionUrl,
    issueUrl: issue?.url ?? null,
    steps,
  }
}

/** Lets the language model choose the highlights, where people have not. */
async function withEditor(gist: Gist, { config, setting, log }: Project): Promise<Gist> {
  if (gist.chosen.length > 0 || !setting('editor-model')) return gist
  const { highlightEntries } = await import('../extras/llm/one-off.ts')
  const { highlightNodes } = await import('../extras/llm/passages.ts')
  const entries = [...gist.breaking, ...gist.others].map(({ content }) => wordsOf(content))
  const highlights = await highlightEntries(entries, { config: await config(), setting, log })
  return {
    ...gist,
    chosen: highlights.map((each) => ({ section: 'Highlights', content: highlightNodes(each, []) })),
  }
}
