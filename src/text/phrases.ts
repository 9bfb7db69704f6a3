/** `1 fix`, `1,200 fixes`. */
export function count(number: number, singular: string, plural = `${singular}s`): string {
  return `${String(number).replace(/\B(?=(?:\d{3})+$)/g, ',')} ${number === 1 ? singular : plural}`
}

/** `a`, `a and b`, `a, b and c`. */
export function joinWithAnd(items: readonly string[]): string {
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} and ${items.slice(-1).join('')}`
}

/** Names the first few and counts the rest, for a message that must stay short. */
export function nameSome(items: readonly string[], most = 10): string {
  return joinWithAnd(items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items)
}

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
