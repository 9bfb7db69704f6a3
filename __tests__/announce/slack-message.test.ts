import { describe, expect, it } from '@jest/globals'
import { gistOf } from '../../src/extras/announce/highlights.ts'
import { slackMessage } from '../../src/extras/announce/slack-message.ts'
import { EDITED_BODY } from '../formats/edited-body.ts'
import { aRepository } from '../support/builders.ts'

const URL = 'https://github.com/acme/widget/releases/tag/v1.1.0'

function message(body, title = 'widget v1.1.0') {
  const release = { repository: aRepository(), tag: 'v1.1.0', url: URL, title, body }
  return slackMessage(release, gistOf(release))
}

const bullets = (body) => Array.from(message(body).matchAll(/^• (.*)/gm), ([, text]) => text)
const section = (title, ...entries) => `## ${title}\n\n${entries.map((entry) => `- ${entry}\n`).join('')}\n`

describe("an announcement's Slack message", () => {
  it('has the name, the opening, the entries and the link', () => {
    expect(message(EDITED_BODY).replace(/<[^|]*\|([^>]*)>/g, '[$1]')).toBe(`*widget v1.1.0* is out

Reports are *much* faster now. Read the [upgrade guide], or ask \`@acme/support\`.

*💥 Breaking changes*
• *config:* Tidy the options ([#41]) by [@ada]

*✨ Features*
• Save reports as CSV &amp; ~XLS~ _XLSX_ ([#38]) by [@grace]
• Keep \`a &lt; b\` as it is ([1a2b3c4])

[Read the full release notes]`)
  })

  it.each([
    [
      'seven at most, breaking changes first',
      section('Features', ...'abcdefgh') + section('Breaking', 'z'),
      'zabcdef',
    ],
    [
      'what people chose, and what breaks',
      section('Highlights', 'h') + section('Breaking', 'z') + section('Fixes', 'a'),
      'hz',
    ],
    ['highlights that are paragraphs', `## Highlights\n\nh\n\ni\n\n${section('Fixes', 'a')}`, 'hi'],
    [
      'no thanks and no chores',
      section('Chores', 'c') + section('Fixes', 'a') + section('New Contributors', 't'),
      'a',
    ],
    ['chores when there is nothing else', section('Dependencies', 'd') + section('Contributors', 't'), 'd'],
    [
      'open sections before folds',
      `<details><summary>More</summary>\n\n- f\n\n</details>\n\n${section('Fixes', 'a')}`,
      'af',
    ],
    ['no steps of a brief', `${section('Fixes', 'a')}## Stakeholder brief\n\n### Export\n\n1. s`, 'a'],
    [
      'no translations',
      `<!-- translation:de -->\n\n${section('Neu', 'd')}<!-- /translation:de -->\n\n${section('New', 'a')}`,
      'a',
    ],
  ])('names %s', (_, body, letters) => {
    expect(bullets(body).join('')).toBe(letters)
  })

  it('is the name and the link for an empty body', () => {
    expect(message('')).toBe(`*widget v1.1.0* is out\n\n<${URL}|Read the full release notes>`)
  })

  it("cannot ping a channel from the release's name, a heading or an entry", () => {
    const text = message(section('&lt;!here>', '`<!channel>` @everyone'), '<!channel> @channel')

    expect(text).not.toMatch(/<!|@(?:channel|everyone)/)
  })

  it.each(['fixes #12 & more ', '&', '😀'])(
    'stays one message, cut cleanly, when all of it is a long run of %j',
    (piece) => {
      const long = `x${piece.repeat(400)}`
      const sections = Array.from({ length: 8 }, (_, at) => section(`${at} ${long}`, long))
      const text = message(`${long}\n\n${sections.join('')}`, long)

      expect(text.length).toBeLessThan(4000)
      expect(text.match(/…$/gm)).toHaveLength(8)
      expect(text).not.toMatch(/&(?!amp;)|\p{Surrogate}/u)
    },
  )
})
