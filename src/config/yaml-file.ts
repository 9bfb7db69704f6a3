import {
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseAllDocuments,
  visit,
  type Document,
} from 'yaml'
import { ConfigError } from '../model/errors.ts'
import { uniqueBy } from '../text/collections.ts'
import { decodeText, toLf } from '../text/decode.ts'
import { refusal, type KeyPath, type Mistake } from './mistakes.ts'
import { guessedLetters, repeatedKeys, secondDocument, syntaxFlaws, type Flaw } from './yaml-flaws.ts'

export interface YamlFile {
  /** What messages call the file. */
  name: string
  /** `{}` for a file that says nothing. */
  data: unknown
  /** What could be read only by a guess, such as a key that is given twice. */
  doubts: Mistake[]
  /** The line of a key or list item, or of the nearest thing around it that is there. */
  lineOf(path: KeyPath): number
  /** A scalar as it was typed: `1.10`, where the data has 1.1. */
  typedAt(path: KeyPath): string | undefined
}

const MAX_KILOBYTES = 100

/** Reads YAML or JSON as people save it. */
export function parseYamlFile(name: string, bytes: Uint8Array): YamlFile {
  if (bytes.length > MAX_KILOBYTES * 1000)
    throw new ConfigError(`${name} is over ${MAX_KILOBYTES} kB, the limit for a config file. Shorten it.`)
  const { text: saved, encoding } = decodeText(bytes)
  const text = withPlainSpaces(toLf(saved))
  const lineCounter = new LineCounter()
  const lineAt = (offset = 0): number => Math.max(1, lineCounter.linePos(offset).line)
  const options = {
    lineCounter,
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'silent',
  } as const
  const [document, second] = parseAllDocuments(text, options).filter(saysSomething)
  if (!document) return { name, data: {}, doubts: [], lineOf: () => 1, typedAt: () => undefined }

  const onLines = (flaws: Flaw[]) => flaws.map(({ at, message }) => ({ line: lineAt(at), message }))
  const doubts = onLines([
    ...repeatedKeys(document),
    ...(encoding === 'latin1' ? guessedLetters(document) : []),
  ])
  const broken = onLines([...syntaxFlaws(document, text), ...(second ? [secondDocument(second)] : [])])
  // One slip often sets off several errors on its line.
  if (broken.length > 0) throw refusal(name, [...uniqueBy(broken, ({ line }) => line), ...doubts])
  dropEmptyItems(document)
  return {
    name,
    data: expand(name, document),
    doubts,
    lineOf: (path) => lineAt(find(document, path).offset),
    typedAt: (path) => {
      const { node } = find(document, path)
      return isScalar(node) ? node.source : undefined
    },
  }
}

/** `file:line`, to start a message with. */
export const place = (file: YamlFile, path: KeyPath): string => `${file.name}:${file.lineOf(path)}`

/** Text copied from a web page has no-break spaces where YAML needs real ones: in indentation, and after a key. */
const withPlainSpaces = (text: string): string =>
  text.replace(/^[ \u00a0-]*(?:[\w-]+:\u00a0)?/gm, (start) => start.replaceAll('\u00a0', ' '))

const isEmpty = (node: unknown): boolean => node === null || (isScalar(node) && node.value === null)

const saysSomething = ({ contents, errors }: Document): boolean => errors.length > 0 || !isEmpty(contents)

function dropEmptyItems(document: Document): void {
  visit(document, {
    Seq: (_, list) => {
      list.items = list.items.filter((item) => !isEmpty(item))
    },
  })
}

function expand(name: string, document: Document): unknown {
  try {
    return document.toJS()
  } catch (error) {
    throw new ConfigError(
      `${name}: its aliases (*name) expand too far, or merge (<<) something that is not a set of keys. Write the values out.`,
      { cause: error },
    )
  }
}

function find(document: Document, path: KeyPath): { node: unknown; offset: number | undefined } {
  let node: unknown = document.contents
  let offset = document.contents?.range?.[0]
  for (const step of path) {
    if (isAlias(node)) node = node.resolve(document)
    // A single value stands for a list of one.
    if (typeof step === 'number' && !isSeq(node)) continue
    const child = childOf(node, step)
    node = child.value
    if (isNode(child.start)) offset = child.start.range?.[0]
  }
  return { node: isAlias(node) ? node.resolve(document) : node, offset }
}

function childOf(node: unknown, step: PropertyKey): { start: unknown; value: unknown } {
  if (isSeq(node)) return { start: node.items[Number(step)], value: node.items[Number(step)] }
  const pairs = isMap(node) ? node.items : []
  const pair =
    pairs.findLast(({ key }) => String(key) === step) ??
    pairs.findLast(({ key }) => String(key).toLowerCase() === step)
  return { start: pair?.key, value: pair?.value }
}
