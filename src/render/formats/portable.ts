import type { Nodes } from 'mdast'
import { SKIP, visit } from 'unist-util-visit'
import { pageUrl, type Repository } from '../../model/repository.ts'
import { parseMarkdown } from '../../markdown/parse.ts'
import { unlessTooDeep } from '../../markdown/nesting.ts'
import { withoutComments } from '../../markdown/quoted-text.ts'

/** The page that a body was written for. */
export interface Origin {
  repository: Repository
  tag: string
}

/** A stretch of the source, and what stands in its place. */
interface Splice {
  start: number
  end: number
  text: string
}

const MENTION = /(?<![a-z\d\\])\\?@([a-z\d][\w-]{0,38}(?<!_))(\/[\w-]{1,100})?/
const NUMBER = /(?<![a-z\d&\\])(?:\\?#|GH-)(\d{1,9})/
const SHA = /(?<![\w/.#@-])[a-f\d]{7,40}(?![-/]|\.\w)/
const REFERENCE = new RegExp(`(?:${MENTION.source}|${NUMBER.source}|${SHA.source})(?![a-z\\d])`, 'gi')

/**
 * Makes a body mean the same away from its release's page. `#38`, SHAs and relative links would point into
 * another repository, and a bare `@ada` would notify her, so each becomes an explicit link. Hidden comments go.
 * Everything else keeps its bytes.
 */
export function portableBody(markdown: string, origin: Origin): string {
  let result = ''
  let done = 0
  for (const { start, end, text } of unlessTooDeep(() => settledStretches(markdown, origin))) {
    result += linkReferences(markdown.slice(done, start), origin.repository) + text
    done = end
  }
  return result + linkReferences(markdown.slice(done), origin.repository)
}

/** Code, links and HTML, in order: the stretches that are not plain prose. */
function settledStretches(markdown: string, origin: Origin): Splice[] {
  const splices: Splice[] = []
  const html = { openTags: 0 }
  visit(parseMarkdown(markdown), (node) => {
    const start = node.position?.start.offset
    const end = node.position?.end.offset
    if (start === undefined || end === undefined) return undefined
    const text = settle(node, markdown.slice(start, end), html, origin)
    if (text === null) return undefined
    splices.push({ start, end, text })
    return SKIP
  })
  return splices
}

function settle(node: Nodes, source: string, html: { openTags: number }, origin: Origin): string | null {
  switch (node.type) {
    case 'code':
    case 'inlineCode':
    case 'linkReference':
    case 'imageReference':
      return source
    case 'link':
    case 'image':
    case 'definition': {
      const at = source.lastIndexOf(node.url)
      if (at < 0 || !isRelative(node.url)) return source
      const url = absoluteUrl(node.url, node.type === 'image' ? 'raw' : 'blob', origin)
      return source.slice(0, at) + url + source.slice(at + node.url.length)
    }
    case 'html':
      if (node.position?.start.column === 1 && withoutComments(source).trim() === '') return ''
      return settleHtml(source, html, origin.repository)
    case 'text':
      return html.openTags > 0 ? source : null
    default:
      return null
  }
}

/** GitHub links references in HTML too, except in links and code. A comment is only emptied: it may part `@` from a name. */
function settleHtml(source: string, html: { openTags: number }, repository: Repository): string {
  return source.replace(/<!--[^]*?(?:-->|$)|<[^<>]*>|[^<]+/g, (piece) => {
    if (piece.startsWith('<!--')) return '<!---->'
    if (/^<(?:a|code|pre)[\s>]/i.test(piece)) html.openTags += 1
    if (/^<\/(?:a|code|pre)[\s>]/i.test(piece)) html.openTags = Math.max(0, html.openTags - 1)
    return piece.startsWith('<') || html.openTags > 0 ? piece : linkReferences(piece, repository)
  })
}

/** The links are HTML, which works both in Markdown and inside a block of HTML. */
function linkReferences(prose: string, repository: Repository): string {
  const link = (url: string, label: string): string => `<a href="${url}">${label}</a>`
  return prose.replace(REFERENCE, (found, login?: string, team?: string, number?: string) => {
    const label = found.replace('\\', '')
    // A team and an npm package look alike, and code suits both.
    if (team) return `<code>${label}</code>`
    if (login) return link(new URL(`/${login}`, repository.url).href, label)
    if (number) return link(pageUrl(repository, 'issue', number), label)
    const isSha = /\d/.test(label) && /[a-f]/.test(label)
    return isSha ? link(pageUrl(repository, 'commit', label), label) : found
  })
}

const isRelative = (url: string): boolean => url !== '' && !/^(?:[a-z][a-z\d+.-]*:|\/\/|#)/i.test(url)

function absoluteUrl(path: string, view: 'blob' | 'raw', { repository, tag }: Origin): string {
  const base = `${repository.url}/${view}/${encodeURIComponent(tag)}/`
  return new URL(`./${path.replace(/^\//, '')}`, base).href
}
