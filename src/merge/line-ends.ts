/**
 * Gives `merged`, which has LF line ends, those of `original`. The lines that both start and end with keep their very
 * bytes, since a browser saves CRLF and another tool may then append with LF. The rest get the commoner line end.
 */
export function restoreLineEnds(original: string, merged: string): string {
  if (!original.includes('\r')) return merged
  const old = original.split(/(?<=\n|\r(?!\n))/)
  const lines = merged.split(/(?<=\n)/)
  const same = (a: string | undefined, b: string | undefined): boolean =>
    a !== undefined && a.replace(/\r\n?$/, '\n') === b
  let head = 0
  while (same(old[head], lines[head])) head += 1
  let tail = 0
  while (head + tail < Math.min(old.length, lines.length) && same(old.at(-1 - tail), lines.at(-1 - tail)))
    tail += 1

  const crlf = old.filter((line) => line.endsWith('\r\n')).length
  const middle = lines.slice(head, lines.length - tail).join('')
  return [
    ...old.slice(0, head),
    crlf * 2 >= old.length - 1 ? middle.replaceAll('\n', '\r\n') : middle,
    ...old.slice(old.length - tail),
  ].join('')
}
