import type { Category } from '../model/category.ts'
import { memoize } from '../text/memoize.ts'
import { gitmojiMeaning } from './gitmoji.ts'
import { isCategory, meaningOf, normalise, type Meaning } from './meaning.ts'
import { isBackportTag, isRemark, isTicketKey, withoutLeadingTag, withoutTrailingTags } from './title-tags.ts'

/** A title, taken apart. */
export interface Title {
  /** What is left without prefixes and tags. Of a revert, the text of the title that it reverts. */
  text: string
  /** The prefix that names a category, such as `feat`, `[BUGFIX]` or `🐛`. */
  prefix: { name: string; category: Category } | null
  scope: string | null
  breaking: boolean
  reverts: boolean
}

/** Takes one piece off the front of a title, or gives null. */
type Step = (title: Title) => Title | null

const MOST_PIECES = 8
const EMOJI =
  /^(?:(\p{Emoji_Presentation}|[⬆⬇♻🗑⚰✏🏷⚠🏗♿⚙🛠])\ufe0f?(?:\u200d\p{Extended_Pictographic}\ufe0f?)?|(:[a-z_]{3,30}:))/u
const BRACKETS = /^[[【]([^\]】[]{1,60})[\]】](?![(.,])(?: ?[:：]| -(?= ))?/
/** `(parser) …`, but not the `(a) …` of a list. */
const PARENTHESES = /^\(([\p{L}][\p{L}\d+#./-]{1,29})\):?(?= )/u
const WORD = String.raw`breaking changes?|bug fix(?:es)?|new features?|[\p{L}\d@_.][\p{L}\d_./@+*-]{0,39}(?:, ?[\w./-]{1,30}){0,3}`
const SCOPE = String.raw`[(（[]((?:[^()）\]]|\([^()]{0,30}\)|\)\(|\]\[){0,60})[)）\]]`
const TYPE = new RegExp(String.raw`^(${WORD})([!！])? ?(?:${SCOPE})? ?([!！])? ?(：|::(?= )|:(?![:/]))`, 'iu')
const BARE_TYPE =
  /^(?:(ENH|FEAT?|BUG|FIX|PERF|DOCS?|MNT|MAINT|TST|BLD|CLN) |(Feat|Feature|Fix|Bugfix|Hotfix|Chore|Docs)\/|([A-Za-z]{2,8})(?:\(([^)]{1,40})\)(!)?(?: -)?| -) )/
const REVERT = /^(revert|reapply|reland)(?:\(([^)]{1,40})\))?(!)?(?::? ["“'](.+)["”']$|: (.+))/i
/** What Azure DevOps, Bitbucket and `git commit --fixup` put before a title. */
const TOOL_PREFIX = /^(?:(?:merged? PR|pull request) [#!]?\d{1,9}:|(?:fixup|squash|amend)!) /i
/** Written like a prefix, but the sentence needs them. */
const VERB =
  /^(?:add|remove|update|change|improve|support|implement|drop|bump|upgrade|deprecate)[ds]?$|^added$/i
const NO_SCOPE = /^(?:note|warning|todo|re|.*(?:error|exception))$/i
/** Chores as a prefix, though not as a label, where `style` is as often CSS. */
const CHORE_TYPE = /^(?:style|sty|release|workflow|meta|bench|pre-commit)$/i
/** Kinds as a label, though as a prefix they name a component. */
const COMPONENT = /^(?:lint|testing|crash|speed)$/i

const STEPS: Step[] = [
  takeToolPrefix,
  takeWarning,
  takeEmoji,
  takeBrackets,
  takeRevert,
  takeType,
  takeBareType,
  takeLeadingTag,
]

/** `projectName` is no scope: some projects start every title with it. */
export const parseTitle = (written: string, projectName?: string): Title =>
  parseOnce(written, projectName ?? '')

const parseOnce = memoize((written: string, projectName: string): Title => {
  const text = withoutTrailingTags(written.trim())
  let title: Title = { text, prefix: null, scope: null, breaking: false, reverts: false }
  for (let pieces = 0; pieces < MOST_PIECES; pieces++) {
    const next = takePiece(title)
    if (!next) break
    title = withoutScope(next, projectName)
  }
  return title
})

function withoutScope(title: Title, name: string): Title {
  if (title.scope === null || name === '') return title
  const scopes = title.scope.split(/, ?/)
  const others = scopes.filter((scope) => normalise(scope) !== normalise(name))
  return others.length === scopes.length ? title : { ...title, scope: others.join(', ') || null }
}

function takePiece(title: Title): Title | null {
  for (const step of STEPS) {
    const next = step(title)
    // A title that is nothing but a prefix keeps it as its text.
    if (next) return next.text === '' ? null : next
  }
  return null
}

const after = (title: Title, piece: string): Title => ({
  ...title,
  text: title.text.slice(piece.length).trimStart(),
})

function withMeaning(title: Title, name: string, meaning: Meaning | null): Title {
  // To take a breaking change back is not in itself to break anything.
  if (meaning === 'breaking') return { ...title, breaking: title.breaking || !title.reverts }
  // A word is more exact than the emoji before it.
  const open = title.prefix === null || gitmojiMeaning(title.prefix.name) !== null
  return isCategory(meaning) && open ? { ...title, prefix: { name, category: meaning } } : title
}

function withScope(title: Title, written: string | undefined): Title {
  const scope =
    written
      ?.replaceAll('`', '')
      .replace(/\)\(|\]\[/g, ', ')
      .trim() ?? ''
  const empty = !/\p{L}/u.test(scope) || isTicketKey(scope) || isBackportTag(scope)
  return empty ? title : { ...title, scope: title.scope ?? scope }
}

function takeToolPrefix(title: Title): Title | null {
  const [piece] = TOOL_PREFIX.exec(title.text) ?? []
  return piece ? after(title, piece) : null
}

function takeWarning(title: Title): Title | null {
  const text = title.text.replace(
    /^BREAKING(?: CHANGE)? (?!-|CHANGE)| [([](?:BREAKING|[Bb]reaking)(?: CHANGE| [Cc]hange)?[)\]]$/,
    '',
  )
  return text === title.text ? null : withMeaning({ ...title, text }, '!', 'breaking')
}

function takeEmoji(title: Title): Title | null {
  const [piece, emoji, code] = EMOJI.exec(title.text) ?? []
  const name = emoji ?? code
  return piece && name ? withMeaning(after(title, piece), name, gitmojiMeaning(name)) : null
}

function takeBrackets(title: Title): Title | null {
  const [piece, tag] = BRACKETS.exec(title.text) ?? (title.prefix ? null : PARENTHESES.exec(title.text)) ?? []
  if (!piece || !tag) return null
  const rest = after(title, piece)
  const meaning = meaningOf(tag)
  if (meaning !== null) return withMeaning(rest, `[${tag}]`, meaning)
  if (isRemark(tag) || isTicketKey(tag) || isBackportTag(tag)) return rest
  if (!/\p{L}/u.test(tag)) return null
  if (title.scope === null) return withScope(rest, tag)
  return title.prefix === null ? withFurtherScope(rest, tag) : null
}

const withFurtherScope = (title: Title, scope: string): Title => ({
  ...title,
  scope: `${title.scope ?? ''}, ${scope.replaceAll('`', '').trim()}`,
})

/** Whether a word such as `fix:` comes next, perhaps after one more scope. */
function startsWithType(text: string): boolean {
  const words = /^([^:\s]{1,40}): (?:([^:]{1,40}): )?/.exec(text)?.slice(1) ?? []
  return words.some((word: string | undefined) => typeMeaning(word?.replace(/\(.*|!/, '') ?? '') !== null)
}

function takeRevert(title: Title): Title | null {
  const [, verb, scope, bang, quoted, plain] = REVERT.exec(title.text) ?? []
  const text = quoted ?? plain
  if (!verb || !text) return null
  const reverts = verb.toLowerCase() === 'revert' ? !title.reverts : title.reverts
  const breaking = title.breaking || bang !== undefined
  const inner = withoutTrailingTags(text.replace(/ \(#\d{1,9}\)$/, ''))
  return withScope({ ...title, text: inner, reverts, breaking }, scope)
}

function typeMeaning(word: string): Meaning | null {
  if (CHORE_TYPE.test(word)) return 'chore'
  return COMPONENT.test(word) ? null : meaningOf(word)
}

/** `feat(api)!: …`, and `net/http: …`, where the word is a component. */
function takeType(title: Title): Title | null {
  const [piece, word, early, scope, late, colon] = TYPE.exec(title.text) ?? []
  if (!piece || !word) return null
  const marked = (early ?? late) ? withMeaning(title, '!', 'breaking') : title
  const rest = after(marked, piece)
  const meaning = typeMeaning(word)
  if (VERB.test(word))
    return withScope(
      withMeaning({ ...rest, text: rest.text && `${word} ${rest.text}` }, word, meaning),
      scope,
    )
  if (meaning !== null) return withScope(withMeaning(rest, word, meaning), scope)
  if (colon === ':' && title.text[piece.length] !== ' ') return null
  if (isRemark(word) || isTicketKey(word) || isBackportTag(word)) return withScope(rest, scope)
  if (title.scope !== null && title.prefix === null && startsWithType(rest.text))
    return withFurtherScope(rest, word)
  // After `fix:`, a second colon is part of the sentence; `parse(): …` names a function.
  const sentence = /^\p{L}/u.test(title.prefix?.name ?? '') || title.scope !== null || scope === ''
  return sentence || NO_SCOPE.test(word) ? null : withScope(rest, scope ?? word)
}

/** A type with no colon: `ENH …`, `fix(api) …`, `Fix - …`, and the `Fix/…` that GitHub makes of a branch. */
function takeBareType(title: Title): Title | null {
  const [piece, short, branch, word, scope, bang] = BARE_TYPE.exec(title.text) ?? []
  const name = short ?? branch ?? word
  const meaning = meaningOf(name ?? '')
  if (!piece || !name || meaning === null || title.prefix !== null) return null
  const marked = bang ? withMeaning(title, '!', 'breaking') : title
  return withScope(withMeaning(after(marked, piece), name, meaning), scope)
}

function takeLeadingTag(title: Title): Title | null {
  const text = withoutLeadingTag(title.text)
  return text === title.text ? null : { ...title, text }
}
