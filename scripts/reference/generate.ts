import { readFileSync } from 'node:fs'
import { format, resolveConfig } from 'prettier'
import { jsonSchema } from './json-schema.ts'
import { referencePage } from './page.ts'

const WRITERS = {
  'docs/reference.md': () => referencePage(readFileSync('action.yml', 'utf8')),
  'docs/draftwright.schema.json': jsonSchema,
}

export const GENERATED_PATHS = Object.keys(WRITERS) as (keyof typeof WRITERS)[]

export async function generate(path: keyof typeof WRITERS): Promise<string> {
  return format(WRITERS[path](), { ...(await resolveConfig(path)), filepath: path })
}
