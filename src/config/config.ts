import type * as z from 'zod'
import type { DrafterRules } from './release-drafter/rules.ts'
import { configSchema } from './schema/root.ts'

export type Config = z.output<typeof configSchema> & {
  /** What a release-drafter file says beyond our own keys. */
  drafter?: DrafterRules
}

export const defaultConfig = (): Config => configSchema.parse({})
