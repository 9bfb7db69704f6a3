import type * as z from 'zod'
import type { DrafterConfig } from './release-drafter/drafter-config.ts'
import { configSchema } from './schema/root.ts'

export type Config = z.output<typeof configSchema> & {
  /** What a release-drafter file says beyond our own keys. */
  drafter?: DrafterConfig
}

export const defaultConfig = (): Config => configSchema.parse({})
