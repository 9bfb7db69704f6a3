import type { RootContent } from 'mdast'
import { escapeSlack, oneLine, slackLink, toMrkdwn } from '../../render/formats/slack.ts'
import { wordsOf } from '../../render/formats/text.ts'
import { groupBy } from '../../text/collections.ts'
import { chooseHighlights, type Gist } from './highlights.ts'
import type { Published } from './published.ts'

// Slack splits a message near 4,000 characters. Seven lines, each under its own heading, stay below that.
const LONGEST_LINE = 380
const LONGEST_HEADING = 60
const LONGEST_TITLE = 120

/** The announcement in mrkdwn: the release's name, its opening, the highlights and the link. */
export function slackMessage(release: Published, gist: Gist): string {
  const groups = [...groupBy(chooseHighlights(gist), (line) => line.section)].map(([section, lines]) =>
    [
      ...(section ? [`*${shortened(section, LONGEST_HEADING)}*`] : []),
      ...lines.map(({ content }) => `• ${fitted(content)}`),
    ].join('\n'),
  )
  return [
    `*${shortened(release.title, LONGEST_TITLE)}* is out`,
    ...(gist.opening ? [fitted(gist.opening)] : []),
    ...groups,
    slackLink(release.url, 'Read the full release notes'),
  ].join('\n\n')
}

/** A line that is too long loses its links and styles first, so that no cut falls inside one. */
function fitted(content: RootContent): string {
  const mrkdwn = oneLine(toMrkdwn(content))
  return mrkdwn.length <= LONGEST_LINE ? mrkdwn : shortened(wordsOf(content), LONGEST_LINE)
}

function shortened(text: string, longest: number): string {
  const whole = escapeSlack(oneLine(text))
  if (whole.length <= longest) return whole
  const cut = whole.slice(0, longest - 1)
  const lastSpace = cut.lastIndexOf(' ')
  // With no space to cut at, as in Chinese, leave no half of an entity or of a character behind.
  return `${lastSpace > longest / 2 ? cut.slice(0, lastSpace) : cut.replace(/&\w{0,3}$|[\ud800-\udbff]$/, '')}…`
}
