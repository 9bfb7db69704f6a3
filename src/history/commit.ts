import { MAX_SCANNED_LENGTH } from '../model/change.ts'
import { toLf } from '../text/decode.ts'

/** Both sources read messages and dates through here, so that they agree to the letter. */
export function splitMessage(message: string): { subject: string; body: string } {
  const [subject = '', ...body] = toLf(message.slice(0, MAX_SCANNED_LENGTH)).trim().split('\n')
  return { subject: subject.trim(), body: body.join('\n').trim() }
}

export function utcDate(when: string | number): string {
  const date = new Date(when)
  return (Number.isNaN(date.getTime()) ? new Date(0) : date).toISOString().replace(/\.\d+Z$/, 'Z')
}
