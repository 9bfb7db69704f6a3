import { findNodeAtLocation, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser'
import { type AST, getStaticTOMLValue, parseTOML, ParseError as TomlError } from 'toml-eslint-parser'
import { isScalar, parseDocument } from 'yaml'
import { DraftwrightError } from '../model/errors.ts'
import { lineAt, type Span } from './spans.ts'

/** Finds the value at a path of keys, without its quotes. */
export type Fields = (...keys: (string | number)[]) => Span | undefined

interface TomlField extends Span {
  /** With the index of each array on the way. */
  keys: string[]
}

export function jsonFields(text: string): Fields {
  const errors: ParseError[] = []
  const root = parseTree(text, errors, { allowTrailingComma: true })
  if (errors[0]) throw syntaxError('JSON', text, errors[0].offset, printParseErrorCode(errors[0].error))
  return (...keys) => {
    const node = root && findNodeAtLocation(root, keys)
    if (!node || node.type === 'null') return undefined
    const span = unquoted(text, node.offset, node.offset + node.length)
    return typeof node.value === 'string' ? { ...span, text: node.value } : span
  }
}

export function yamlFields(text: string): Fields {
  const document = parseDocument(text.replace(/\r(?!\n)/g, '\n'), { prettyErrors: false })
  const [error] = document.errors
  if (error) throw syntaxError('YAML', text, error.pos[0], error.message)
  return (...keys) => {
    const node = document.getIn(keys, true)
    return isScalar(node) && node.range ? unquoted(text, node.range[0], node.range[1]) : undefined
  }
}

export function tomlFields(text: string): Fields {
  const fields = new Map(listTomlFields(text).map((field) => [field.keys.join('\n'), field]))
  return (...keys) => fields.get(keys.join('\n'))
}

/** Every plain value, whether it is written under a table, with dotted keys or inline. */
export function listTomlFields(text: string): TomlField[] {
  const within = (
    node: AST.TOMLTable | AST.TOMLKeyValue | AST.TOMLContentNode,
    keys: string[],
  ): TomlField[] => {
    switch (node.type) {
      case 'TOMLTable':
        return node.body.flatMap((pair) => within(pair, node.resolvedKey.map(String)))
      case 'TOMLInlineTable':
        return node.body.flatMap((pair) => within(pair, keys))
      case 'TOMLKeyValue':
        return within(node.value, [...keys, ...getStaticTOMLValue(node.key)])
      case 'TOMLArray':
        return node.elements.flatMap((element, at) => within(element, [...keys, String(at)]))
      case 'TOMLValue':
        return [{ keys, ...unquoted(text, ...node.range) }]
    }
  }
  try {
    return parseTOML(text, { tomlVersion: 'latest' }).body[0].body.flatMap((node) => within(node, []))
  } catch (error) {
    throw error instanceof TomlError ? syntaxError('TOML', text, error.index, error.message) : error
  }
}

interface XmlField extends Span {
  /** The names of the elements around it, the outermost first. */
  keys: string[]
  /** Their start tags, with the attributes. */
  tags: string[]
}

const XML_TAG =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<(\/?)([\w.:-]+)(?:[\s/](?:[^<>"']|"[^<"]*"|'[^<']*')*)?>/g
const DEEPEST_XML = 8

export function xmlFields(text: string): Fields {
  const fields = listXmlFields(text)
  return (...wanted) => fields.find(({ keys }) => keys.join(' ') === wanted.join(' '))
}

/** The text of every element that holds no other, without the white space around it. */
export function listXmlFields(text: string): XmlField[] {
  const fields: XmlField[] = []
  const open: { name: string; tag: string; end: number }[] = []
  let lastEnd = 0
  for (const { 0: tag, 1: closes, 2: name, index } of text.matchAll(XML_TAG)) {
    const end = index + tag.length
    if (closes && open.at(-1)?.end === lastEnd && open.length <= DEEPEST_XML) {
      const value = text.slice(lastEnd, index).trim()
      const start = text.indexOf(value, lastEnd)
      const [keys, tags] = [open.map((each) => each.name), open.map((each) => each.tag)]
      fields.push({ keys, tags, start, end: start + value.length, text: value })
    }
    if (closes) open.pop()
    else if (name && !tag.endsWith('/>')) open.push({ name, tag, end })
    lastEnd = end
  }
  return fields
}

function unquoted(text: string, from: number, to: number): Span {
  const quotes = /^(?:"""|'''|["'])/.exec(text.slice(from, to))?.[0].length ?? 0
  const [start, end] = [from + quotes, to - quotes]
  return { start, end, text: text.slice(start, end) }
}

const syntaxError = (format: string, text: string, offset: number, cause: string): DraftwrightError =>
  new DraftwrightError(`line ${lineAt(text, offset)} is not valid ${format} (${cause})`)
