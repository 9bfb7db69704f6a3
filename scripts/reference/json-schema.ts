import * as z from 'zod'
import { configSchema } from '../../src/config/schema/root.ts'

export type Shape = z.core.JSONSchema.JSONSchema

/** Zod's own JSON Schema misses a shorthand, such as a path in place of `{ path }`. */
export const configShape = (): Shape =>
  z.toJSONSchema(configSchema, {
    io: 'input',
    target: 'draft-7',
    override: ({ zodSchema, jsonSchema: shape }) => {
      if (shape.type === 'object' && z.safeParse(zodSchema, 'text').success)
        Object.assign(shape, { type: ['string', 'object'] })
    },
  })

/** For editors. It takes a single value for a list, as the reader does. */
export function jsonSchema(): string {
  const schema = JSON.parse(JSON.stringify(configShape()), (_, value) =>
    value?.type === 'array' ? listOrItem(value) : value,
  )
  return JSON.stringify({ title: 'Draftwright config', ...schema })
}

function listOrItem({ description, default: byDefault, ...list }: Shape): object {
  return { description, default: byDefault, anyOf: [list, list.items] }
}
