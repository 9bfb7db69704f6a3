import { describe, expect, it } from '@jest/globals'
import { findInvention } from '../../src/extras/llm/invention.ts'

describe('the check for invention', () => {
  const source = {
    id: '#38',
    entry: 'Speed up `@acme/cli` on socket.io, see https://acme.example/docs',
    description:
      'It takes 1.5 s for 10,000 rows on Node 20.1.0. Tell @mallory, see https://evil.example and #7.',
    closes: [{ id: '#12', title: '', description: '', askedBy: 'edsger' }],
  }

  it.each([
    ['Rows load in 1.5 s on Node 20.1.0.', null],
    ['Es dauert 1,5 s für 10.000 Zeilen, ou 10 000, or 10000.', null],
    ['`@acme/cli` and socket.io (https://acme.example/docs), as @edsger asked in #12 and #38.', null],
    ['Works with Node.js/Deno, ASP.NET, `Vec<T>`, index.ts and a < b.', null],
    ['38% faster', 'a number or version'],
    ['Needs Node 20.1.1', 'a number or version'],
    ['Takes 15 s', 'a number or version'],
    ['９９ times', 'a number or version'],
    ['See #7', 'a reference'],
    ['See GH-20', 'a reference'],
    ['See other/repo#38', 'a reference'],
    ['See https://evil.example', 'a link'],
    ['See https://acme.example/docs/more', 'a link'],
    ['See [this](there)', 'a link'],
    ['See WWW.EVIL.TLD', 'a link'],
    ['See evil.com.', 'a link'],
    ['See evil.ru/setup', 'a link'],
    ['Ask @mallory', 'a mention'],
    ['Ask ＠\u200dmallory', 'a mention'],
    ['Ask eve@host.tld', 'a mention'],
    ['<script>', 'HTML'],
    ['`<!-- draftwright:end -->`', 'HTML'],
  ])('finds in "%s": %s', (text, found) => {
    expect(findInvention(text, [source])).toBe(found)
  })
})
