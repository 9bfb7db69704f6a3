import { configSchema } from '../../src/config/schema/root.ts'
import type { Files } from '../../src/extras/prepare/plan.ts'

export const configWith = (prepare = {}, rest = {}) => configSchema.parse({ prepare, ...rest })

/** A checkout in memory. `changed` gives the files that were written with another text. */
export function filesOf(
  texts: Record<string, string>,
): Files & { changed: () => Record<string, string | null> } {
  const now = new Map<string, string | null>(Object.entries(texts))
  return {
    tracked: Object.keys(texts),
    read: (path) => now.get(path) ?? null,
    isLegacy: () => false,
    write: (path, text) => void now.set(path, text),
    changed: () => Object.fromEntries([...now].filter(([path, text]) => text !== (texts[path] ?? null))),
  }
}
