/** A release body as a visitor reads it: no comments, escapes or CRs. */
export interface ReadNotes {
  body: string
  text: string
  /** The list items under each heading or fold, by its words alone: `{ Features: ['Add CSV export (#2) by @ada'] }`. */
  sections: Record<string, string[]>
  /** The items of every section but Contributors. */
  entries: string[]
  /** The one entry that holds the phrase. It throws unless there is exactly one. */
  entry: (phrase: string) => string
  sectionOf: (phrase: string) => string | undefined
}

export function readNotes(body: string): ReadNotes {
  const text = body
    .replaceAll('\r\n', '\n')
    .replace(/(`[^`\n]*`)|\\([^\w\s])| ?<!--[^]*?-->/g, (_, code, escaped) => code ?? escaped ?? '')
    .trim()
  const sections: Record<string, string[]> = {}
  let title = ''
  for (const [, heading, fold, item] of text.matchAll(
    /^#+ (.*)|<summary>(.*?)<\/summary>|^[-*+] (.*(?:\n+ +\S.*)*)/gm,
  )) {
    if (item === undefined) title = (heading ?? fold).replace(/^[^\p{L}\p{N}]+| \([\d,]+\)$/gu, '')
    else (sections[title] ??= []).push(item)
  }
  const entries = Object.entries(sections).flatMap(([name, items]) => (name === 'Contributors' ? [] : items))
  const entry = (phrase: string): string => {
    const holding = entries.filter((each) => each.includes(phrase))
    if (holding.length !== 1) throw new Error(`"${phrase}" is listed ${holding.length} times in:\n${text}`)
    return holding[0]
  }
  const sectionOf = (phrase: string) =>
    Object.keys(sections).find((name) => sections[name].includes(entry(phrase)))
  return { body, text, sections, entries, entry, sectionOf }
}
