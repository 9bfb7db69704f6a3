// Both sources read messages and dates through here, so that they agree to the letter.
export { splitMessage } from '../changes/message.ts'

export function utcDate(when: string | number): string {
  const date = new Date(when)
  return (Number.isNaN(date.getTime()) ? new Date(0) : date).toISOString().replace(/\.\d+Z$/, 'Z')
}
