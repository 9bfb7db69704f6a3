import { DraftwrightError, UsageError } from '../../model/errors.ts'
import type { Log } from '../../model/log.ts'
import type { HttpAnswer } from '../../net/http.ts'
import { requestJson, UnreachableError } from '../../net/request.ts'

const TRIES = 3
const NEW_WEBHOOK = 'Make a new webhook in Slack, and put its address in `slack-webhook`.'

/** By the word that Slack answers with, or else by the status. */
const HINTS: Record<string, string> = {
  invalid_token: `The webhook was revoked, or its address is incomplete. ${NEW_WEBHOOK}`,
  400: 'Slack could not read the message. Check that `slack-webhook` is an incoming webhook.',
  403: "Ask the workspace's admin whether this webhook may post to its channel.",
  410: `Its channel is archived. ${NEW_WEBHOOK}`,
  429: 'Run it again in a few minutes.',
}

/**
 * Checks the `slack-webhook` setting, and gives the function that posts to it, or null if it is not set.
 * Whoever knows the address can post, so no message here holds any part of it.
 */
export function slackPoster(
  address: string | undefined,
  log: Log,
): ((mrkdwn: string) => Promise<void>) | null {
  if (address === undefined) return null
  if (!/^https?:\/\/\S+$/i.test(address) || !URL.canParse(address))
    throw new UsageError(
      '`slack-webhook` is not a web address. It should start with https://hooks.slack.com/.',
    )
  return async (mrkdwn) => {
    await post(address, mrkdwn)
    log.info('Posted to Slack.')
  }
}

async function post(address: string, text: string): Promise<void> {
  const answer = await requestJson(address, {
    body: { text, unfurl_links: false },
    tries: TRIES,
    once: true,
    // Only a 429 says both that nothing was posted and that another try may succeed.
    shouldRetry: ({ status }) => status === 429,
  }).catch((error: unknown) => {
    throw error instanceof UnreachableError ? unconfirmed('No answer came from Slack') : error
  })
  if (answer.status < 300) return
  if (answer.status >= 500 || answer.status === 408) throw unconfirmed(`Slack answered ${describe(answer)}`)
  const hint = HINTS[wordIn(answer)] ?? HINTS[answer.status] ?? NEW_WEBHOOK
  throw new DraftwrightError(
    `Slack refused the message with ${describe(answer)}, so nothing was posted. ${hint}`,
  )
}

/** Slack answers with one word, such as `no_service`. A proxy's page could quote the address. */
const wordIn = ({ text }: HttpAnswer): string => /^[a-z_]{1,50}$/.exec(text.trim())?.[0] ?? ''

const describe = (answer: HttpAnswer): string => `${answer.status} ${wordIn(answer)}`.trim()

const unconfirmed = (cause: string): DraftwrightError =>
  new DraftwrightError(
    `${cause}. The message may have been posted, so it was not sent again. Look at the channel before you run this again.`,
  )
