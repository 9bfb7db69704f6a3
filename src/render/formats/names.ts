import type { ReleaseFacts, Tree } from './tree.ts'

export type Printer = (tree: Tree, release: ReleaseFacts) => string | Promise<Uint8Array>

/** Each loads when it is asked for: most runs need none, and the Word library is large. */
export const FORMATS = {
  text: { extension: 'txt', load: async () => (await import('./text.ts')).printText },
  slack: { extension: 'txt', load: async () => (await import('./slack.ts')).printSlack },
  'whats-new': { extension: 'json', load: async () => (await import('./whats-new.ts')).printWhatsNew },
  docx: { extension: 'docx', load: async () => (await import('./word.ts')).printWord },
} satisfies Record<string, { extension: string; load: () => Promise<Printer> }>

export type Format = keyof typeof FORMATS

export const isFormat = (name: string): name is Format => Object.hasOwn(FORMATS, name)
