// Turns the reStructuredText that changelogs use into Markdown. A table keeps its drawing, in a code block.
import { printCodeSpan } from '../markdown/escape.ts'

/** Addresses by the name that links use for them, and the text of each `|substitution|`, in lower case. */
export type LinkTargets = ReadonlyMap<string, string>

const INLINE = new RegExp(
  [
    /``(?<literal>[^]{1,1000}?)``(?!`)|(?<![\w/.])(?<dunder>__[a-z]\w{0,40}__(?:\.py)?)(?!\w)/,
    /:(?<role>[\w+.-]{1,30}(?::[\w+.-]{1,30}){0,2}):`(?<target>[^`]{1,500})`/,
    /`(?<phrase>[^`]{1,500})`(?<link>__?)?/,
    /(?<![\w/.=-])(?<name>[a-z\d][\w.-]{0,60}(?<!_))_(?![\w`])/,
    /(?<substitution>\|[^|\s][^|\n]{0,59}\|)/,
    /<(?=[a-z/!?])|\\ /,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gi',
)
const LABELLED = /^([^]*?)\s*<([^<>]+)>$/
const DIRECTIVE = /^( *)\.\. ([\w-]+)::(.*)/
/** A doctest or a table, which ends at the next blank line. */
const DRAWN = /^( *)(?:(>>> )|\+-{2,}\+|={2,} +={2,})/
const UNDERLINE = /^([=~^*+#"'-])\1{3,}$/
const COMMENT = /^ *(?:\.\.(?: |$)|__ )/
const CODE =
  /^(?:code|code-block|sourcecode|doctest|testcode|ipython|jupyter-execute|plot|testoutput|parsed-literal|math)$/
const LABELS: Record<string, string> = {
  seealso: 'See also',
  versionadded: 'Added in',
  versionchanged: 'Changed in',
  admonition: '',
  rubric: '',
}
const ADMONITION = /^(?:note|warning|important|caution|tip|hint|attention|danger|deprecated)$/

export function rstToMarkdown(source: string, targets: LinkTargets = new Map()): string {
  const lines = source.replaceAll('\t', '        ').split('\n')
  const blocks: string[] = []
  let prose: string[] = []
  const flush = (): void => {
    if (prose.length > 0) blocks.push(convertInline(prose.join('\n'), targets))
    prose = []
  }
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? ''
    const drawn = (lines[at - 1] ?? '').trim() === '' ? DRAWN.exec(line) : null
    if (drawn) {
      const end = lines.findIndex((next, place) => place > at && next.trim() === '')
      const body = lines.slice(at, end < 0 ? undefined : end)
      at += body.length - 1
      flush()
      blocks.push(fenced(drawn[2] ? 'pycon' : '', body).replace(/^/gm, drawn[1] ?? ''))
      continue
    }
    const [, indent = '', directive, argument = ''] = DIRECTIVE.exec(line) ?? []
    const opensLiteral = directive === undefined && line.endsWith('::')
    if (directive === undefined && !opensLiteral && !COMMENT.test(line)) {
      prose.push(line.replace(/^( *)#\. /, '$11. ').replace(UNDERLINE, ''))
      continue
    }
    const depth = (opensLiteral ? /^ *(?:[-*+] +)?/ : /^ */).exec(line)?.[0].length ?? 0
    const body = indentedAfter(lines, at, depth)
    at += body.length
    if (opensLiteral) prose.push(line.replace(/ ::$|:$|^::$/, ''), '')
    flush()
    const block = opensLiteral
      ? fenced('', body)
      : directive
        ? convertDirective(directive, argument.trim(), body, targets)
        : ''
    if (block !== '') blocks.push(block.replace(/^(?=.)/gm, opensLiteral ? ' '.repeat(depth) : indent))
  }
  flush()
  return blocks.join('\n').trim()
}

function indentedAfter(lines: string[], at: number, depth: number): string[] {
  let last = at
  for (let next = at + 1; next < lines.length; next++) {
    const indent = lines[next]?.search(/\S/) ?? -1
    if (indent > depth) last = next
    else if (indent >= 0) break
  }
  return lines.slice(at + 1, last + 1)
}

export function dedent(lines: string[]): string {
  const depth = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  )
  return lines
    .map((line) => line.slice(depth))
    .join('\n')
    .replace(/^\n+/, '')
    .trimEnd()
}

function fenced(language: string, body: string[]): string {
  const code = dedent(body)
  const fence = '`'.repeat((code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), 3))
  return code === '' ? '' : `${fence}${language}\n${code}\n${fence}`
}

function convertDirective(name: string, argument: string, lines: string[], targets: LinkTargets): string {
  const body = lines.slice(
    Math.max(
      0,
      lines.findIndex((line) => !/^ *:[\w-]+:(?: |$)/.test(line)),
    ),
  )
  if (CODE.test(name)) return fenced(/^[\w+-]*/.exec(argument)?.[0] ?? '', body)
  const label = ADMONITION.test(name) ? name.charAt(0).toUpperCase() + name.slice(1) : LABELS[name]
  // The others, such as `include` and `currentmodule`, only steer the build of the documentation.
  if (label === undefined) return ''
  const text = rstToMarkdown(`${argument}\n${dedent(body)}`, targets)
  return label === '' ? text : `**${label}:**${/^(?:```|[-*] )/.test(text) ? '\n\n' : ' '}${text}`
}

function convertInline(text: string, targets: LinkTargets): string {
  return text.replace(INLINE, (written, ...rest: unknown[]) => {
    const {
      dunder,
      literal = dunder,
      substitution,
      role,
      target = '',
      phrase,
      link,
      name,
    } = rest.at(-1) as Record<string, string | undefined>
    if (literal !== undefined) return printCodeSpan(literal.replace(/\s*\n\s*/g, ' '))
    if (substitution !== undefined)
      return convertInline(targets.get(substitution.toLowerCase()) ?? '', new Map()) || written
    if (role !== undefined) return convertRole(role, target)
    if (phrase !== undefined && !link) return printCodeSpan(phrase.replace(/\s+/g, ' '))
    if (phrase === undefined && name === undefined) return written === '<' ? '&lt;' : ''
    const words = (phrase ?? name ?? '').replace(/\s+/g, ' ')
    const [, label = words, address] = LABELLED.exec(words) ?? []
    const url =
      address && !address.endsWith('_')
        ? address.replaceAll(' ', '')
        : targets.get((address?.slice(0, -1) ?? words).toLowerCase())
    if (url) return `[${label || url}](${url})`
    return phrase === undefined ? written : label
  })
}

/** A role of Sphinx or of MyST. Those that point into the documentation cannot be linked from here, so they keep their words. */
export function convertRole(role: string, content: string): string {
  const words = content.replace(/\s+/g, ' ')
  const [, label, target = words] = LABELLED.exec(words) ?? []
  const name = role.toLowerCase().replace(/^.*:/, '')
  if (/^(?:gh-?)?(?:pr|pull|issues?|gh|github|pull-request)$/.test(name))
    return target.replace(/(?<![\w#/-])#?(\d+)/g, '#$1')
  if (/^(?:gh-?)?(?:user|contributor)$/.test(name)) return `@${target.replace(/^@/, '')}`
  if (name === 'commit') return target
  if (name === 'pypi') return `[${label ?? target}](https://pypi.org/project/${target}/)`
  if (name === 'pep')
    return `[${label ?? `PEP ${target}`}](https://peps.python.org/pep-${target.replace(/^\d+/, (number) => number.padStart(4, '0'))})`
  if (name === 'rfc') return label ?? `RFC ${target}`
  if (name === 'cve' || name === 'ghsa')
    return `${name.toUpperCase()}-${target.replace(/^(?:cve|ghsa)-/i, '')}`
  if (name === 'ref' || name === 'doc')
    return label?.startsWith('@') ? printCodeSpan(label) : (label ?? `*${target.replace(/^\//, '')}*`)
  if (/^(?:term|abbr|dfn|sub|sup|guilabel|menuselection|emphasis|strong)$/.test(name)) return label ?? target
  const shown =
    label ?? (target.startsWith('~') ? target.replace(/^~(?:.*\.)?/, '') : target.replace(/^[!.]/, ''))
  return printCodeSpan(/^(?:func|meth)$/.test(name) && !label && !shown.endsWith(')') ? `${shown}()` : shown)
}
