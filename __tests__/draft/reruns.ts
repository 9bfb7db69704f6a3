// A draft of three changes, edited and merged again.
import { expect } from '@jest/globals'
import { mergeBody } from '../../src/merge/merge.ts'
import { readNotes } from '../support/notes.ts'
import { crash, csv, dark, documentOf, leak, search } from './documents.ts'

export const THREE = [csv, search, crash]
export const CSV = 'Add CSV export (#2) by @ada'
export const SEARCH = 'Add a search box (#3) by @ada'
export const CRASH = 'Fix crash on empty input (#4) by @ada'
export const DARK = 'Add dark mode (#9) by @ada'
export const LEAK = 'Fix leak in the cache (#10) by @ada'

/** Merges, and checks that a second run has nothing to write. */
export function merge(body, document, options = {}) {
  const merged = mergeBody(body, document, options)
  expect(mergeBody(merged.body, document, options).body).toBe(merged.body)
  return { ...readNotes(merged.body), ...merged }
}

export const edited = (edits, changes = THREE, settings = {}) =>
  edits.reduce((body, edit) => edit(body), mergeBody('', documentOf(changes, settings)).body)

export const rerun = (edits, changes = [...THREE, dark, leak]) => merge(edited(edits), documentOf(changes))
