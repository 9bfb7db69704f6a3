import { posix } from 'node:path'
import type { FragmentTool } from '../changelog/fragment-paths.ts'
import { parseFragment, type Fragment, type FragmentPart } from '../changelog/fragments.ts'
import { readChangelog, readItems, toMarkdown } from '../changelog/read.ts'
import { topicOf } from '../changelog/topics.ts'
import type { Change } from '../model/change.ts'
import { followRenames, type ReadFragment } from './fragment-history.ts'
import type { Note, OwnedNote } from './note.ts'
import type { Owners } from './owners.ts'
import { kindOfType, NO_KIND, readNote, type NoteKind } from './read-note.ts'
import { withoutCredit } from './without-credit.ts'

/** The package that is released. */
export interface Package {
  /** What the tag calls it. Empty if the tag names no package. */
  tagName: string
  /** What the manifest in its folder calls it. Null if it has none, and then the tag's name may be no package's. */
  name: string | null
}

const BUMPS: [string, NoteKind][] = [
  ['major', { category: null, breaking: true }],
  ['minor', { category: 'feature', breaking: false }],
  ['patch', { category: null, suggests: 'fix', breaking: false }],
  ['none', { category: 'chore', breaking: false }],
]

/** The notes in the fragments that stand, and the paths of those that cannot be understood. */
export function notesInFragments(
  files: readonly ReadFragment[],
  owners: Owners,
  released: Package,
): { notes: OwnedNote[]; unreadable: string[] } {
  const read = followRenames(files).flatMap((file) =>
    file.text === null ? [] : { file, fragment: parseFragment(file.path, file.name, file.text) },
  )
  // A tag may leave the scope out: `cli@1.0.0` for `@acme/cli`.
  const isOurs = (name: string): boolean =>
    [released.name, released.tagName].includes(name) ||
    (released.name === null && posix.basename(name) === released.tagName)
  const isNamed = ({ packages }: Fragment): boolean => [...packages.keys()].some(isOurs)
  const goesByName = released.name !== null || read.some(({ fragment }) => fragment && isNamed(fragment))

  const notes = read.flatMap(({ file: { path, name, writers }, fragment }) => {
    if (!fragment) return []
    const bumps = [...fragment.packages].filter(([name]) => !goesByName || isOurs(name))
    if (fragment.packages.size > 0 && bumps.length === 0) return []
    const bump = BUMPS.find(([word]) => bumps.some(([, given]) => given.startsWith(word)))?.[1]
    const cited = fragment.numbers.map((number) => `#${number}`)
    const changes = owners.of(cited, writers)
    const file = { path, isFragment: true, namesPackage: goesByName && bumps.length > 0 }
    return fragment.parts
      .flatMap((part) => readPart(part, path, name.tool, bump, changes))
      .map((note) => ({ note: { ...note, file }, changes }))
  })
  return { notes, unreadable: read.flatMap(({ file, fragment }) => (fragment ? [] : file.path)) }
}

/** A part is one note, unless it is nothing but a list. Then each item is one, and a heading above it gives its kind. */
function readPart(
  { text, types, scope }: FragmentPart,
  path: string,
  tool: FragmentTool | null,
  bump: NoteKind | undefined,
  owners: readonly Change[],
): Note[] {
  const file = readChangelog(path, text, null)
  const isRst = tool === 'reno' || file.markup === 'rst'
  const context = { ...file, markup: isRst ? ('rst' as const) : ('markdown' as const) }
  const kinds = [...types.flatMap((type) => kindOfType(type) ?? []), bump ?? NO_KIND]
  const items = readItems(text, context)
  const isList = items.length > 0 && items.every(({ type }) => type === 'entry')
  const [first] = items
  // Above prose, `New foo function` is the note's own title.
  const isUnderKind =
    first?.headings.some(({ title }) => (first.type === 'entry' ? kindOfType(title) : topicOf(title))) ===
    true
  const pieces = isList || isUnderKind ? items : [{ ...NO_KIND, markdown: toMarkdown(text.trim(), context) }]
  return pieces.map(({ markdown, category, breaking }) => {
    // Towncrier's type "removal" is for deprecations too.
    const deprecates = types[0] === 'removal' && /^deprecat|\b(?:is|are|now) deprecated\b/i.test(markdown)
    const kind: NoteKind = deprecates
      ? { category: 'deprecation', breaking: false }
      : {
          ...bump,
          category: category ?? kinds.find((each) => each.category !== null)?.category ?? null,
          breaking: breaking || kinds.some((each) => each.breaking),
        }
    const words = withoutCredit(markdown.replace(/^#{1,6} +/, ''), owners)
    return { ...(scope !== undefined && { scope }), ...readNote(words, kind, path) }
  })
}
