import type * as z from 'zod'
import { configSchema } from './schema/root.ts'

export type Config = z.output<typeof configSchema>

export const defaultConfig = (): Config => configSchema.parse({})
