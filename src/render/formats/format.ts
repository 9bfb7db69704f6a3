import { printDocument } from '../../model/document.ts'
import type { Notes } from '../../notes/notes.ts'
import { renderDocument } from '../document.ts'
import { FORMATS, type Format, type Printer } from './names.ts'
import type { ReleaseFacts } from './tree.ts'

export const formatNotes = (format: Format, notes: Notes, release: ReleaseFacts) =>
  formatBody(format, printDocument(renderDocument(notes, { links: 'full' })), release)

/** Formats any release body, with whatever people have put in it. */
export async function formatBody(
  format: Format,
  markdown: string,
  release: ReleaseFacts,
): Promise<string | Uint8Array> {
  const { readBody } = await import('./tree.ts')
  const print: Printer = await FORMATS[format].load()
  return print(readBody(markdown, release), release)
}
