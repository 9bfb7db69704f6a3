import type { Config } from '../../src/config/config.ts'
import { configSchema } from '../../src/config/schema/root.ts'
import type { ClassifiedChange } from '../../src/model/change.ts'
import { printDocument } from '../../src/model/document.ts'
import type { Additions } from '../../src/model/prose.ts'
import type { Release } from '../../src/model/release.ts'
import { composeNotes } from '../../src/notes/compose.ts'
import { renderDocument } from '../../src/render/document.ts'
import { aRelease, aClassifiedChange } from '../support/builders.ts'

export type Facts = Partial<ClassifiedChange>

interface Setting {
  config?: Config
  release?: Partial<Release>
  links?: 'short' | 'full'
  additions?: Additions
}

export const configOf = (keys: object): Config => configSchema.parse(keys)

/** Pull requests numbered from 1, unless their facts say otherwise. */
export const changesFrom = (facts: Facts[]) =>
  facts.map((each, at) => aClassifiedChange({ pr: at + 1, ...each }))

export const touching = (...paths: string[]): Facts => ({
  files: paths.map((path) => ({ path, status: 'modified' })),
})

export function documentOf(facts: Facts[], setting: Setting = {}) {
  const { config = configOf({}), release, links = 'short', additions } = setting
  const notes = composeNotes(aRelease({ changes: changesFrom(facts), ...release }), config, additions)
  return renderDocument(notes, { links })
}

export const print = (facts: Facts[], setting?: Setting): string => printDocument(documentOf(facts, setting))

/** The Markdown of the first entry. */
export const entryOf = (facts: Facts, setting?: Setting): string =>
  documentOf([facts], setting).flatMap((part) => (part.kind === 'section' ? part.entries : []))[0].markdown

/** The keys of the entries, under the opening of each section. */
export const outline = (facts: Facts[], setting?: Setting) =>
  documentOf(facts, setting).flatMap((part) =>
    part.kind === 'section' ? [[part.opening, ...part.entries.map(({ key }) => key)]] : [],
  )
