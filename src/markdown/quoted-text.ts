import { scanLines } from './scan.ts'

/**
 * What the author of a description said themselves: no HTML comments, fenced code, quotations or folded
 * `<details>`, where templates and bots put other people's words.
 */
export function stripQuotedText(text: string): string {
  const own = scanLines(text).filter(({ kind, aside }) => (kind === 'text' || kind === 'comment') && !aside)
  return own.map(({ visible }) => visible).join('\n')
}

/** For HTML, and for text in which code does not matter. A comment that is never closed hides the rest. */
export const withoutComments = (text: string): string => text.replace(/<!--[^]*?(?:-->|$)/g, '')
