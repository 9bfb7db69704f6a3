/** A short value, such as a local model's dummy key, would garble ordinary words. */
const SHORTEST_SECRET = 8

export function maskSecrets(text: string, secrets: readonly string[]): string {
  return secrets
    .filter(({ length }) => length >= SHORTEST_SECRET)
    .reduce((masked, secret) => masked.replaceAll(secret, '***'), text)
}

/** The runner obeys a line that starts with `::` or holds `##[`, and a terminal obeys control characters. */
export function escapeLogText(text: string): string {
  return text
    .replace(/(?![\n\t])[\p{Cc}\u2028\u2029]/gu, ' ')
    .replace(/^([^\S\n]*)::/gm, '$1: :')
    .replaceAll('##[', '## [')
}
