import type { Category } from '../model/category.ts'
import { memoize } from '../text/memoize.ts'
import { wordsOf } from './topics.ts'

/** What a heading, a tag or a fragment's type says of the entries that it stands by. */
export interface Kind {
  /** Null for a vague word, such as "Changed". */
  category: Category | null
  breaking: boolean
}

const BREAKING =
  /(?<!\bnon |\bno |\bnot )\b(?:breaking|incompatib\w+|bc breaks?|action required)\b|^(?:api )?remov(?:ed|als?)(?: features| apis?)?$|^major(?: changes?)?$/

/** The first that matches decides: "Documentation fixes" are documentation, and "New deprecations" are no features. */
const CATEGORY_WORDS: [Category, RegExp][] = [
  ['security', /\b(?:security|vulnerabilit\w+)\b/],
  ['deprecation', /\bdeprecat\w+/],
  ['docs', /\b(?:docs?|documentation|examples)\b/],
  ['dependencies', /\b(?:deps|dependency|dependencies|vendor(?:ed)?)\b/],
  [
    'chore',
    /\b(?:chores?|internals?|maintenance|upkeep|housekeeping|trivial|misc(?:ellaneous)?|contrib(?:utor facing)?|refactor\w*|clean ?ups?|tests?|testing|ci|tooling|infrastructure|build system|packaging)\b|^(?:build|dev|development|style)(?: changes)?$/,
  ],
  ['performance', /\b(?:perf|performance|optimi[sz]ations?|speed ?ups?)\b/],
  ['fix', /\b(?:fix(?:e[sd])?|bugs?|bugfix(?:es)?|regressions?)\b|^patch(?: changes?)?$/],
  [
    'feature',
    /\b(?:feat|features?|added|additions?|enhancements?)\b|^(?:add|new(?: (?!contributors)\w+){0,2}|minor(?: changes?)?)$/,
  ],
]

/** A longer heading is a sentence about one change, and its words name no kind. */
const MOST_WORDS = 7

/** A changelog repeats the same few headings. */
export const kindOf = memoize((title: string): Kind => {
  const words = wordsOf(title.replace(/\(.*\)|<[^<>]*>/g, ''))
  if (words.split(' ').length > MOST_WORDS) return { category: null, breaking: false }
  const named = CATEGORY_WORDS.filter(([, pattern]) => pattern.test(words)).map(([category]) => category)
  // "Features and fixes" could be either, and "Fixes and maintenance" must not bury a fix.
  const isMixed =
    named.length > 1 &&
    / (?:and|or) |[,&/]/.test(title) &&
    named.some((each) => each === 'fix' || each === 'feature')
  return {
    category: isMixed ? null : (named[0] ?? (/\bimprovements?\b/.test(words) ? 'feature' : null)),
    breaking: BREAKING.test(words),
  }
})

const TAG =
  /^(?:\*\*|__)?(?:\[([\w -]{3,25})\]|\(([\w -]{3,25})\)|([a-z][a-z -]{1,24})(?:\([^()]{0,40}\))?(!)?(?:\*\*|__)?(?::|$))(?:\*\*|__|:){0,2}(?![([])\s*/i
const MARKED_BREAKING = /(?:\*\*|__|[[(])breaking(?: changes?)?:?(?:\*\*|__|[\])])|^💥/iu

/** What the start of an entry says of it: `[BUGFIX]`, `**Fixed:**`, `feat(cli)!:`. `rest` is the entry without that tag. */
export function readTag(entry: string): Kind & { rest: string } {
  const [line = ''] = entry.slice(0, 500).split('\n', 1)
  const [tag = '', square, round, word, bang] = TAG.exec(line) ?? []
  const name = square ?? round ?? word ?? ''
  // "Fixed the cache: …" is a sentence, and "docs site: …" may be a component.
  const isTag =
    name.split(' ').length === 1 || /^(?:breaking changes?|bug fix(?:es)?|new features?)$/i.test(name)
  const kind = kindOf(isTag && !/^(?:major|minor|patch)$/i.test(name) ? name : '')
  const isKnown = kind.category !== null || kind.breaking || /^changed?$/i.test(name)
  return {
    category: kind.category,
    breaking:
      kind.breaking || bang !== undefined || MARKED_BREAKING.test(line) || /(?<!NON-)\bBREAKING\b/.test(line),
    rest: isKnown && tag !== '' && !/^remov/i.test(name) ? entry.slice(tag.length).trimStart() : entry,
  }
}
