// Makes the maintainers' own Markdown fit for a release page. All that needs no change keeps its bytes.
import { posix } from 'node:path'
import type { Nodes } from 'mdast'
import { SKIP, visit } from 'unist-util-visit'
import { escapeCode, escapeUrl } from '../markdown/escape.ts'
import { isSafeToParse, printMarkdown } from '../markdown/print.ts'
import { parseMarkdown } from '../markdown/parse.ts'
import { withoutComments } from '../markdown/quoted-text.ts'
import type { Repository } from '../model/repository.ts'

/** Where a text was written. */
export interface Source {
  repository: Repository | null
  /** The tag, or the commit if there is none yet. */
  revision: string
  path: string
  /** The logins of those who worked on the release, in lower case. */
  people: ReadonlySet<string>
  /** It stands under a heading or a sentence that thanks people. */
  isThanks?: boolean
}

const MENTION = /(?<![\w`/.\\-])@([a-z\d][\w-]{0,38})((?:[/.][\w-]+)*)/gi
const FORMULA = /(?<![^\s(])\$\$?[^\s$](?:[^$]{0,200}[^\s$/])?\$(?!\w)|^\$\$$/m
/** What stands before the name of someone who is thanked. Elsewhere `@name` is more often a decorator or a package. */
const CREDIT =
  /(?:\b(?:thanks?|thx|kudos|credits?|props|cc|contribut\w+|grateful|courtesy|shout[- ]?outs?)\b[^\n]{0,200}|\b(?:by|from|via):? +(?:@[\w-]+(?:,? +(?:and +|& +)?))*|[([] ?(?:[^()]{0,200}[,;] ?)?|\| *|(?:^|[.)\]]|[-–—]|#\d+,?) +(?:@[\w-]+,? +(?:and +)?)*)[*_]{0,2}$/i

/** Whether a heading or a lead-in announces a list of people. */
export const announcesThanks = (text: string): boolean =>
  /\b(?:thanks?|contributors|credits|acknowledg\w+|authors)\b/i.test(text)

/** Prose as its paragraphs and other blocks, so that an edit of one leaves the others ours to change. */
export function blocksOf(markdown: string): string[] {
  if (/<details\b/i.test(markdown) || !isSafeToParse(markdown)) return [markdown]
  return parseMarkdown(markdown).children.map(({ position }) =>
    markdown.slice(position?.start.offset, position?.end.offset),
  )
}

export function fitForPage(markdown: string, source: Source): string {
  if (!isSafeToParse(markdown)) return printMarkdown([{ type: 'code', value: markdown }])
  const hasTwoDollars = markdown.indexOf('$') !== markdown.lastIndexOf('$')
  let fitted = ''
  let done = 0
  const replace = (start: number, end: number, text: string): void => {
    fitted += markdown.slice(done, start) + text
    done = end
  }
  visit(parseMarkdown(markdown), (node: Nodes, _, parent) => {
    const [start, end] = [node.position?.start.offset ?? 0, node.position?.end.offset ?? 0]
    const written = markdown.slice(start, end)
    if (node.type === 'text') {
      const joined = joinLines(hasTwoDollars ? withoutFormulas(written, source) : written)
      replace(
        start,
        end,
        parent?.type === 'link'
          ? joined
          : withDecoratorsAsCode(joined, markdown.slice(Math.max(0, start - 300), start), source),
      )
    } else if (node.type === 'inlineCode') replace(start, end, written.replace(/\n[ \t>]*/g, ' '))
    else if (node.type === 'html')
      replace(start, end, withAbsoluteAttributes(withoutComments(written), source))
    else if (node.type === 'link' || node.type === 'image') return absoluteLink(node, written, start)
    return undefined
  })

  function absoluteLink(
    node: Extract<Nodes, { url: string }>,
    written: string,
    start: number,
  ): typeof SKIP | undefined {
    const at = written.lastIndexOf(node.url)
    const url = absoluteUrl(node.url, node.type === 'image' ? 'raw' : 'blob', source)
    if (at < 0 || url === node.url) return undefined
    replace(
      start,
      start + written.length,
      joinLines(written.slice(0, at)) + url + written.slice(at + node.url.length),
    )
    return SKIP
  }

  return escapeCode(closeFolds(fitted + markdown.slice(done))).trim()
}

/** A release page breaks the line wherever the file does. The line after `[!NOTE]` must stay apart. */
const joinLines = (text: string): string => text.replace(/(?<!^\[![A-Z]{3,9}\])[ \t]*\n[ \t>]*/g, ' ')

/** Two dollar signs would make a formula. One that is well formed, and was one in its Markdown file too, stays. */
const withoutFormulas = (text: string, { path }: Source): string =>
  /\.(?:md|markdown|mdx)$/i.test(path) && FORMULA.test(text)
    ? text
    : text.replace(/\\.|\$/g, (found) => (found === '$' ? '\\$' : found))

function withDecoratorsAsCode(text: string, before: string, { people, isThanks }: Source): string {
  return text.replace(MENTION, (mention, login: string, rest: string, at: number) => {
    const lead = (before + text.slice(0, at)).slice(-300).replace(/\s+/g, ' ')
    const isPerson =
      rest === '' && (isThanks === true || people.has(login.toLowerCase()) || CREDIT.test(lead))
    return isPerson ? mention : `\`${mention}\``
  })
}

const withAbsoluteAttributes = (html: string, source: Source): string =>
  html.replace(
    /\b(src|href)="([^"]*)"/g,
    (_, name: string, url: string) =>
      `${name}="${absoluteUrl(url, name === 'src' ? 'raw' : 'blob', source)}"`,
  )

function absoluteUrl(url: string, view: 'blob' | 'raw', { repository, revision, path }: Source): string {
  if (!repository || url === '' || /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url)) return url
  const target = url.startsWith('#')
    ? path + url
    : url.startsWith('/')
      ? url.slice(1)
      : posix.join(posix.dirname(path), url)
  const base = `${repository.url}/${repository.forge === 'gitlab' ? '-/' : ''}${view}/${encodeURIComponent(revision).replaceAll('%2F', '/')}/`
  return escapeUrl(new URL(`./${target}`, base).href)
}

/** A fold that stays open would hide all that follows the section. */
function closeFolds(markdown: string): string {
  const tags = markdown.replace(/`[^`]*`/g, '')
  const open = (tags.match(/<details\b/gi)?.length ?? 0) - (tags.match(/<\/details>/gi)?.length ?? 0)
  return markdown + '\n\n</details>'.repeat(Math.max(0, open))
}
