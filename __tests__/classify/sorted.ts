import { classifyChange } from '../../src/classify/classify-change.ts'
import { configSchema } from '../../src/config/schema/root.ts'
import type { Change } from '../../src/model/change.ts'
import type { ChangedFile } from '../../src/model/history.ts'
import { aChange, aPerson } from '../support/builders.ts'

export const touching = (...paths: string[]): { files: ChangedFile[] } => ({
  files: paths.map((path) => ({ path, status: 'modified' })),
})

export const byBot = (login: string) => ({ authors: [aPerson(login, { bot: true })] })

export const lines = (...texts: string[]): string => texts.join('\n')

/** A pull request that touches one source file, sorted under `config`. */
export const sorted = (title: string, facts: Partial<Change> = {}, config: object = {}) =>
  classifyChange(aChange({ title, ...touching('src/reader.js'), ...facts }), configSchema.parse(config))
