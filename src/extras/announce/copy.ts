import { fullName } from '../../model/repository.ts'
import { portableBody } from '../../render/formats/portable.ts'
import type { Published } from './published.ts'

/** The release's notes, for a Discussion or an issue. */
export interface Copy {
  title: string
  /** Starts with the marker. */
  body: string
  /** A hidden comment by which a later run knows the copy, whatever its title has become. */
  marker: string
}

/** GitHub takes 256 characters in a title and 65,536 in a body. */
const LONGEST_TITLE = 250
const LONGEST_NOTES = 64_000

/** A locked issue takes no comments, so its copy points to the Discussion. */
export function copyOf(release: Published, discussionUrl: string | null = null): Copy {
  const repository = fullName(release.repository).toLowerCase()
  const marker = `<!-- draftwright:announce ${repository} ${encodeURIComponent(release.tag)} -->`
  const notes = portableBody(release.body, release).trim()
  const isWhole = notes.length <= LONGEST_NOTES
  // The link goes first, where a fold or a code block that was cut open cannot swallow it.
  const link = `**Release:** <${release.url}>${isWhole ? '' : ' (the notes below are cut short)'}`
  return {
    title: Array.from(release.title).slice(0, LONGEST_TITLE).join(''),
    body: [
      marker,
      link,
      discussionUrl ? `**Discussion:** <${discussionUrl}>` : [],
      isWhole ? notes : wholeLines(notes),
    ]
      .flat()
      .join('\n\n')
      .trim(),
    marker,
  }
}

const wholeLines = (notes: string): string =>
  notes.slice(0, Math.max(0, notes.lastIndexOf('\n', LONGEST_NOTES)))
