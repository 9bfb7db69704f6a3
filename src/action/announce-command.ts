import { announce } from '../commands/announce.ts'
import { UsageError } from '../model/errors.ts'
import { prefixLines } from '../render/formats/text.ts'
import type { ActionCommand } from './command.ts'

export const run: ActionCommand = async ({ project, event, input, flag, lines, saveFile }) => {
  const version =
    input('version') ?? event.payload.release?.tag_name ?? /^refs\/tags\/(.+)/.exec(event.ref)?.[1]
  if (!version) {
    throw new UsageError(
      `This ${event.name} event names no release to announce. Run on \`release: published\`, or set \`version\` to a tag.`,
    )
  }
  const { release, status, slack, copy, discussionUrl, issueUrl, steps } = await announce(project, {
    version,
    discussionCategory: input('discussion-category'),
    mirrorRepository: input('mirror-repository'),
    mirrorLabels: lines('mirror-labels'),
    dryRun: flag('dry-run'),
  })
  const box = status === 'previewed' ? '[ ]' : '[x]'
  const pages = [discussionUrl, issueUrl].filter((url) => url !== null)
  return {
    outputs: {
      status,
      tag: release.tag,
      body: release.body,
      'release-id': String(release.id),
      'release-url': release.url,
      'formatted-file': saveFile('slack.txt', `${slack}\n`),
      'discussion-url': discussionUrl ?? '',
      'issue-url': issueUrl ?? '',
    },
    ...(status === 'skipped' && {
      notice: 'No place to announce it is set. The Slack message is in `formatted-file`.',
    }),
    summary: [
      status === 'previewed' ? '## Announcement (dry run)' : '## Announcement',
      steps.map((step) => `- ${box} ${step}`).join('\n') || 'There was nothing to send.',
      ...pages,
      '### The Slack message',
      prefixLines(slack, '    '),
      '### The notes',
      copy.body,
    ].join('\n\n'),
  }
}
