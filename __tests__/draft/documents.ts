// The real renderer's documents, and the edits that people make to them.
import { configSchema } from '../../src/config/schema/root.ts'
import type { ClassifiedChange } from '../../src/model/change.ts'
import type { Document } from '../../src/model/document.ts'
import type { Release } from '../../src/model/release.ts'
import { composeNotes } from '../../src/notes/compose.ts'
import { renderDocument } from '../../src/render/document.ts'
import { aRelease, aClassifiedChange } from '../support/builders.ts'

export const change = (
  pr: number | null,
  title: string,
  facts: Partial<ClassifiedChange> = {},
): ClassifiedChange =>
  aClassifiedChange({
    pr,
    title,
    category: /^Fix/.test(title) ? 'fix' : /^Tidy/.test(title) ? 'chore' : 'feature',
    ...facts,
  })

export const csv = change(2, 'Add CSV export')
export const search = change(3, 'Add a search box')
export const crash = change(4, 'Fix crash on empty input')
export const dark = change(9, 'Add dark mode')
export const leak = change(10, 'Fix leak in the cache')

export const documentOfRelease = (release: Release, settings = {}): Document =>
  renderDocument(composeNotes(release, configSchema.parse({ credit: { repeat: true }, ...settings })), {
    links: 'short',
  })

export const documentOf = (changes: ClassifiedChange[], settings = {}): Document =>
  documentOfRelease(aRelease({ changes }), settings)

export type Edit = (body: string) => string

/** The whole line that holds the phrase, with its line end. */
export const lineWith = (phrase: string): RegExp => new RegExp(`^.*${phrase}.*\n`, 'm')

export const replace =
  (old: string | RegExp, text: string): Edit =>
  (body) => {
    const edited = body.replace(old, text)
    if (edited === body) throw new Error(`There is no ${old} to edit in:\n${body}`)
    return edited
  }

export const rewrite = (phrase: string, line: string): Edit => replace(lineWith(phrase), `${line}\n`)

export const remove = (phrase: string): Edit => replace(lineWith(phrase), '')

export const addBelow = (phrase: string, text: string): Edit => replace(lineWith(phrase), `$&${text}\n`)

export const moveBelow =
  (phrase: string, anchor: string): Edit =>
  (body) =>
    addBelow(anchor, body.match(lineWith(phrase))[0].trimEnd())(remove(phrase)(body))

export const stripComments = replace(/<!--[^]*?-->/g, '')
