import { describe, expect, test } from '@jest/globals'
import { defaultConfig } from '../../src/config/config.ts'
import { DraftwrightError } from '../../src/model/errors.ts'
import { encodeText } from '../../src/text/decode.ts'
import { nearestSpelling } from '../../src/text/spelling.ts'
import { loadOwn } from './files-in-memory.ts'

const CLEAN = `sections:
  - title: Café
    categories: [feature]
    labels: ['1.10']
    folded: true
footer: |
  One
  Two
`

/** The lines of the refusal, without its heading and the file's name. */
async function mistakesIn(content) {
  const error = await loadOwn(content).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(DraftwrightError)
  return error.message.replaceAll('.github/draftwright.yml:', '').split('\n').slice(1)
}

describe('a file as people save it', () => {
  test('the clean file says what it seems to', async () => {
    expect(await loadOwn(CLEAN)).toMatchObject({
      sections: [{ title: 'Café', categories: ['feature'], labels: ['1.10'], folded: true }],
      footer: 'One\nTwo',
    })
  })

  test.each([
    ['a byte-order mark', `\ufeff${CLEAN}`],
    ['UTF-16LE', encodeText({ text: CLEAN, encoding: 'utf-16le', bom: true })],
    ['UTF-16BE with no mark', encodeText({ text: CLEAN, encoding: 'utf-16be', bom: false })],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['no-break spaces from a web page', CLEAN.replaceAll(' ', '\u00a0')],
    ['document marks around it', `---\n${CLEAN}---\n`],
    ['a single value for a list', CLEAN.replace('[feature]', 'feature')],
    ['a single section with no dash', CLEAN.replace('  - title', '    title')],
    ['a number for a list of text', CLEAN.replace("['1.10']", '1.10')],
    ['a value in another case', CLEAN.replace('feature', 'Feature')],
    ['keys in another case', CLEAN.replace('sections', 'Sections').replace('title', 'TITLE')],
    ['yes for true', CLEAN.replace('true', 'Yes')],
    ['true in quotes', CLEAN.replace('true', '"true"')],
    ['keys with no value', `${CLEAN}tickets:\nexclude:\n  labels:\nname:\n`],
    ['an empty list item', CLEAN.replace('sections:\n', 'sections:\n  -\n')],
    ['a merge key', CLEAN.replace('folded: true', '<<: { folded: true }')],
  ])('%s reads as the clean file does', async (_, content) => {
    expect(await loadOwn(content)).toEqual(await loadOwn(CLEAN))
  })

  test.each(['', '\ufeff', ' \n\n', '# Nothing yet\n', '---\n', '{}', Buffer.from('# caf\xe9\n', 'latin1')])(
    '%j gives the defaults',
    async (content) => {
      expect(await loadOwn(content)).toEqual(defaultConfig())
    },
  )
})

describe('mistakes', () => {
  test('all are reported at once, in order, each with its line and the nearest spelling', async () => {
    const content = `# Ours
sections:
  - titel: New
    categories:
      - fix
      - featuer
  - folded: maybe
exlcude:
labels:
  oops: bugg
  oops: brekaing
`
    expect(await mistakesIn(content)).toEqual([
      '3: Unknown key "titel" in sections[0]. Did you mean "title"?',
      '6: sections[0].categories[1] cannot be "featuer". Did you mean "feature"?',
      '7: sections[1].title is missing.',
      '7: sections[1].folded must be true or false, not text.',
      '8: Unknown key "exlcude". Did you mean "exclude"?',
      '11: "oops" is given twice. Join the two.',
      '11: labels.oops cannot be "brekaing". Did you mean "breaking"?',
    ])
  })

  test.each([
    [
      'a key like no other',
      'exclude:\n  colours: red',
      /^2: .*The choices are: labels, authors, titles, paths/,
    ],
    ['an inherited name', 'constructor: x', /^1: Unknown key "constructor"/],
    ['a list for a file', '- a\n- b', /^1: The file must be a set of keys with values, not a list/],
    ['a template with no quotes', '\nname: {{version}}', /^2: name must be text.*put it in quotes/],
    ['text after such a template', '\nname: {{version}} is out', /^2: .*must be in quotes/],
    ['an empty title', 'sections:\n  - title: ""', /^2: sections\[0\].title is empty/],
    ['a tab', 'exclude:\n\tlabels: a', /^2: .*Indent with spaces/],
    [
      'a glob that reads as an alias',
      'assets:\n  - *.zip',
      /^2: A value that starts with \* must be in quotes/,
    ],
    ['a glob that reads as a tag', 'assets:\n  - !docs/**', /^2: .*starts with ! must be in quotes/],
    ['a login with @', 'exclude:\n  authors: @ada', /^2: .*starts with @/],
    ['two documents', 'name: a\n---\nname: b', /^2: A second document/],
    ['a legacy code page', Buffer.from('\nname: caf\xe9', 'latin1'), /^2: .*Save the file as UTF-8/],
    [
      'a bad pattern',
      'exclude:\n  titles:\n    - ok\n    - /(wip/',
      /^4: .*\/\(wip\/ is not a valid pattern/,
    ],
    ['an unknown variable in an asset', 'assets: app-{{verison}}.zip', /^1: .*Did you mean "version"/],
    ['a bad placeholder', 'placeholder: /[/', /^1: .*not a valid pattern/],
    ['a ticket URL with no id', 'tickets:\n  key: A\n  url: https://t.example.com', /^3: .*Put \{id\}/],
    [
      'a ticket URL with {{id}}',
      'tickets:\n  key: A\n  url: https://t.example.com/{{id}}',
      /^3: .*Put \{id\}/,
    ],
    ['a ticket URL that is a script', 'tickets:\n  key: A\n  url: javascript:{id}', /^3: .*https:\/\//],
    [
      'a whole ticket for a key',
      'tickets:\n  key: A-1\n  url: https://t.example.com/{id}',
      /^2: .*only the part/,
    ],
    ['a bad value behind an alias', 'name: &a nope\nlabels:\n  x: *a', /^3: labels.x cannot be "nope"/],
  ])('%s is refused with its line', async (_, content, message) => {
    expect(await mistakesIn(content)).toEqual([expect.stringMatching(message)])
  })

  test.each([
    ['token: hunter2', 'action: token.'],
    ['jira-url: hunter2', 'jira-url, jira-email and jira-token'],
    ['linear_key: hunter2', 'linear-key'],
    ['webhook: hunter2', 'slack-webhook'],
    ['editor:\n  url: hunter2', 'editor-url'],
    ['apiKey: hunter2', 'inputs of the action.'],
  ])('%j is sent to the inputs, and its value is not repeated', async (content, input) => {
    const [message] = await mistakesIn(content)
    expect(message).toContain("never taken from a repository's file")
    expect(message).toContain(input)
    expect(message).not.toContain('hunter2')
  })

  test.each([
    ['a tab among spaces', 'sections:\n  - title: A\n\tpaths: [a]\n    folded: true', /^3: .*with a tab/],
    ['a code fence', `\`\`\`yaml\n# Ours\n${CLEAN}\`\`\``, /^1: .*Markdown code fence/],
  ])('%s is named as the cause', async (_, content, message) => {
    const [first, ...echoes] = await mistakesIn(content)
    expect(first).toMatch(message)
    expect(echoes.length).toBeLessThan(2)
  })

  test('a file over the limit is refused, and the limit is named', async () => {
    await expect(loadOwn('#'.repeat(100_001))).rejects.toThrow(/draftwright.yml is over 100 kB/)
    await expect(loadOwn('#'.repeat(100_000))).resolves.toEqual(defaultConfig())
  })

  test('aliases that multiply are refused', async () => {
    const levels = Array.from({ length: 12 }, (_, at) => `k${at + 1}: &k${at + 1} [${`*k${at}, `.repeat(9)}]`)
    await expect(loadOwn(['k0: &k0 [x]', ...levels].join('\n'))).rejects.toThrow(/aliases .* expand too far/)
  })

  test.each([
    ['a list that holds itself', 'assets: &a [*a]'],
    ['nesting with no end', `assets: ${'['.repeat(20_000)}${']'.repeat(20_000)}`],
    ['a picture', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')],
  ])('%s is refused, not crashed on', async (_, content) => {
    await expect(loadOwn(content)).rejects.toBeInstanceOf(DraftwrightError)
  })
})

test.each([
  ['sectoins', 'sections'],
  ['nmae', 'name'],
  ['dry_run', 'dry-run'],
  ['DryRun', 'dry-run'],
  ['feat', 'feature'],
  ['bugfix', 'fix'],
  ['colour', null],
  ['x', null],
])('the nearest spelling of %s is %s', (typed, meant) => {
  expect(nearestSpelling(typed, ['sections', 'name', 'dry-run', 'feature', 'fix'])).toBe(meant)
})
