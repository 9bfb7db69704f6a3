/**
 * What the author of a description said themselves: no HTML comments, fenced code, quotations or folded
 * `<details>`, where templates and bots put other people's words. It takes linear time.
 */
export function stripQuotedText(text: string): string {
  let fence: string | null = null
  let folds = 0
  const lines = withoutComments(text)
    .split('\n')
    .filter((line) => {
      const mark = /^ {0,3}(`{3,}|~{3,})/.exec(line)?.[1]
      if (fence !== null) {
        if (mark?.startsWith(fence)) fence = null
        return false
      }
      if (mark) fence = mark
      const opened = folds + (line.match(/<details\b/gi)?.length ?? 0)
      folds = Math.max(0, opened - (line.match(/<\/details>/gi)?.length ?? 0))
      return !mark && opened === 0 && !/^ {0,3}>/.test(line)
    })
  return lines.join('\n')
}

/** A comment that is never closed hides the rest, as it does on GitHub. */
export const withoutComments = (text: string): string => text.replace(/<!--[^]*?(?:-->|$)/g, '')
