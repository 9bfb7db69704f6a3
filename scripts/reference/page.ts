import { parse } from 'yaml'
import { configShape, type Shape } from './json-schema.ts'

type Entries = Record<string, { description: string; default?: string }>

const TYPES = { string: 'text', boolean: 'true or false', integer: 'whole number', object: 'keys' }

export function referencePage(actionYml: string): string {
  const { inputs, outputs }: { inputs: Entries; outputs: Entries } = parse(actionYml)
  const inputRows = Object.entries(inputs).map(([name, input]) => [
    code(name),
    code(input.default),
    input.description,
  ])
  const outputRows = Object.entries(outputs).map(([name, output]) => [code(name), output.description])
  return `<!-- Written by \`npm run reference\` from action.yml and src/config/schema/. Change those, not this page. -->

# Reference

## Inputs

${table(['Input', 'Default', 'Meaning'], inputRows)}

## Outputs

${table(['Output', 'Meaning'], outputRows)}

## Config keys

The keys of \`.github/draftwright.yml\`; see [Configuration](configuration.md) for examples. \`a.b\` is the key \`b\` under \`a\`, and
\`a[].b\` is the key \`b\` of each item in the list \`a\`.

${table(['Key', 'Takes', 'Default', 'Meaning'], keyRows(configShape(), ''))}
`
}

function keyRows(shape: Shape, path: string): string[][] {
  if (shape.anyOf) return shape.anyOf.flatMap((branch) => keyRows(branch, path))
  if (shape.type === 'array') return keyRows(shape.items as Shape, `${path}[]`)
  const properties = Object.entries(shape.properties ?? {}) as [string, Shape][]
  return properties.flatMap(([key, inner]) => {
    const name = path === '' ? key : `${path}.${key}`
    const byDefault = shape.required?.includes(key) ? 'required' : describeDefault(inner.default)
    return [[code(name), describeType(inner), byDefault, inner.description ?? ''], ...keyRows(inner, name)]
  })
}

function describeType(shape: Shape): string {
  const choices = shape.enum ?? (shape.const === undefined ? undefined : [shape.const])
  if (choices) return choices.map(code).join(', ')
  if (shape.anyOf) return shape.anyOf.map(describeType).join(', or ')
  if (shape.type === 'array') return `list of ${describeType(shape.items as Shape)}`
  if (typeof shape.additionalProperties === 'object')
    return `map to ${describeType(shape.additionalProperties)}`
  return [shape.type]
    .flat()
    .map((type) => TYPES[type] ?? type)
    .join(' or ')
}

function describeDefault(value: unknown): string {
  if (typeof value !== 'object') return code(value)
  return Array.isArray(value) ? value.map(code).join(', ') : ''
}

const code = (value: unknown): string => (value === undefined || value === '' ? '' : `\`${value}\``)

function table(heads: string[], rows: string[][]): string {
  const cell = (text: string) => text.replaceAll('|', '\\|').replaceAll('\n', ' ')
  return [heads, heads.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n')
}
