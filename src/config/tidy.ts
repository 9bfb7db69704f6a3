import type * as z from 'zod'
import type { KeyPath } from './mistakes.ts'
import type { YamlFile } from './yaml-file.ts'

type Shape = z.core.JSONSchema.JSONSchema

export interface UnknownKey {
  path: KeyPath
  key: string
  /** The keys that may stand in its place. */
  choices: string[]
}

const BOOLEANS = new Map([
  ...['true', 'yes', 'on'].map((word) => [word, true] as const),
  ...['false', 'no', 'off'].map((word) => [word, false] as const),
])

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/**
 * Turns what people type into what the schema expects, where only one thing can be meant: a single value for a list,
 * a number for text, `yes` for true, a name in another letter case, a key with no value. Unknown keys are set aside.
 */
export function tidy(file: YamlFile, root: Shape): { data: unknown; unknownKeys: UnknownKey[] } {
  const unknownKeys: UnknownKey[] = []

  function tidyValue(value: unknown, given: unknown, path: KeyPath): unknown {
    const shape = fittingShape(value, given)
    if (shape.type === 'array')
      return [value].flat().map((item, at) => tidyValue(item, shape.items, [...path, at]))
    if (isRecord(value)) return shape.type === 'object' ? tidyKeys(value, shape, path) : value
    if (typeof value === 'string') return tidyText(value, shape)
    const isScalar = typeof value === 'number' || typeof value === 'boolean'
    return isScalar && shape.type === 'string' ? (file.typedAt(path) ?? String(value)) : value
  }

  function tidyKeys(record: Record<string, unknown>, shape: Shape, path: KeyPath): unknown {
    const known = new Map(Object.entries(shape.properties ?? {}))
    const entries = Object.entries(record).flatMap(([typed, value]): [string, unknown][] => {
      const lower = typed.toLowerCase()
      const key = known.has(lower) && !Object.hasOwn(record, lower) ? lower : typed
      const inner = known.get(key) ?? shape.additionalProperties
      if (inner === false) unknownKeys.push({ path, key, choices: [...known.keys()] })
      return inner === false || value === null ? [] : [[key, tidyValue(value, inner, [...path, key])]]
    })
    return Object.fromEntries(entries)
  }

  return { data: tidyValue(file.data, root, []), unknownKeys }
}

/** Of a union, the branch that is meant for this kind of value. */
function fittingShape(value: unknown, shape: unknown): Shape {
  if (!isRecord(shape)) return {}
  const { anyOf }: Shape = shape
  if (!anyOf) return shape
  const branches = anyOf.map((branch) => fittingShape(value, branch))
  const ofKind = (kind: string): Shape | undefined =>
    branches.find(({ type }) => (type === 'integer' ? 'number' : type) === kind)
  const asBoolean =
    typeof value === 'string' && BOOLEANS.has(value.toLowerCase()) ? ofKind('boolean') : undefined
  return asBoolean ?? ofKind(Array.isArray(value) ? 'array' : typeof value) ?? branches[0] ?? {}
}

function tidyText(text: string, shape: Shape): unknown {
  const word = text.trim().toLowerCase()
  if (shape.type === 'boolean') return BOOLEANS.get(word) ?? text
  if (shape.type === 'integer' || shape.type === 'number') return /^-?\d+$/.test(word) ? Number(word) : text
  return shape.enum?.find((choice) => String(choice).toLowerCase() === word) ?? text
}
