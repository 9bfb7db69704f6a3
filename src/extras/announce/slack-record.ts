// A webhook cannot be asked what it has posted, so the Discussion or the issue keeps the record.
import { orWarn, type Log } from '../../model/log.ts'
import type { Board, Post } from './board.ts'
import type { Copy } from './copy.ts'

const RECORD = '<!-- draftwright:posted-to-slack -->'

export const recordsSlack = (post: Post | null | undefined): boolean => post?.body.includes(RECORD) === true

/** The record goes beside the marker, where a code block that was cut open cannot show it. */
export async function recordSlack(board: Board, post: Post, { marker }: Copy, log: Log): Promise<void> {
  const editing = board.edit(
    post,
    post.body.replace(marker, () => marker + RECORD),
  )
  await orWarn(
    editing,
    log,
    `The ${board.noun} could not record the Slack message, so a rerun would post it again`,
  )
}
