import { describe, expect, it } from '@jest/globals'
import { stringify } from 'yaml'
import { loadConfig } from '../../src/config/load.ts'
import {
  autolabel,
  drafterBump,
  drafterRules,
  drafterTag,
  drafterTagPrefix,
} from '../../src/config/release-drafter/rules.ts'
import { layoutNeedsFiles, leaveOutHidden } from '../../src/notes/placement.ts'
import { releaseName } from '../../src/render/template.ts'
import { aChange, aPerson, aRelease, aRepository, aSha, recordingLog } from '../support/builders.ts'
import { changesFrom, entryOf, outline, print, touching, type Facts } from './print.ts'

const PATH = '.github/release-drafter.yml'
const [ada, grace] = [aPerson('ada'), aPerson('grace')]

/** Other files are named by their path, after `owner/name:` if they are in another repository. */
async function read(keys: object | null, others: Record<string, object> = {}) {
  const all = { ...(keys && { [PATH]: keys }), ...others }
  const among = async (prefix: string, paths: string[]) =>
    new Map(
      paths
        .filter((path) => prefix + path in all)
        .map((path) => [path, Buffer.from(stringify(all[prefix + path]))]),
    )
  const files = {
    repository: aRepository(),
    read: (paths) => among('', paths),
    readFrom: (name, _, paths) => among(`${name}:`, paths),
  }
  const log = recordingLog()
  return { config: await loadConfig(files, undefined, log), warnings: log.warnings }
}

describe("release-drafter's templates", () => {
  it('lay out the body, with no warning for an ordinary file', async () => {
    const { config, warnings } = await read({
      categories: [
        { title: 'Shiny', labels: ['Enhancement'] },
        { title: 'Mended', label: 'bug', 'collapse-after': 1 },
      ],
      'change-template': '- $TITLE @$AUTHOR (#$NUMBER)',
      'change-title-escapes': '\\<*_&',
      'exclude-labels': ['quiet'],
      'exclude-contributors': ['Grace'],
      prerelease: false,
      header: '# $OWNER/$REPOSITORY $RESOLVED_VERSION\n',
      template:
        'Since $PREVIOUS_TAG, for $PRICE:\n\n$CHANGES\n\nThanks, $CONTRIBUTORS.\n\n$NEW_CONTRIBUTORS\n',
    })
    const changes = [
      { title: 'feat: add CSV', note: 'Add CSV', labels: ['enhancement', 'bug'] },
      { title: 'Fix a', labels: ['bug'], authors: [grace] },
      { title: 'Fix b', labels: ['bug'], authors: [aPerson('fixer', { bot: true })] },
      { title: 'Hush', labels: ['quiet'] },
      { title: 'Tidy', pr: null, sha: aSha(1), authors: [] },
    ]
    expect(warnings).toEqual([])
    expect(print(changes, { config, release: { newcomers: [{ person: ada, change: '#1' }] } }))
      .toBe(`# acme/widget 1.1.0
Since v1.0.0, for $PRICE:

- Tidy ghost (356a192)

## Shiny

- feat: add CSV @ada (#1)

## Mended

<details><summary>2 changes</summary>

- Fix b fixer[bot] (#3)
- Fix a @grace (#2)

</details>

Thanks, @ada.

* @ada made their first contribution in #1`)
  })

  it('have their own words for nothing', async () => {
    const { config } = await read({
      template: '$CHANGES\n\n$CONTRIBUTORS',
      'no-changes-template': 'All quiet',
    })
    expect(print([], { config })).toBe('All quiet\n\nNo contributors')
  })

  it.each<[object, Facts, string]>([
    [{ template: '$CHANGES' }, { authors: [ada, grace] }, '* Add CSV export (#1) @ada, @grace'],
    [
      {
        'change-author-template': '**$AUTHOR**',
        'change-authors-final-separator': ' & ',
        'change-template': '$AUTHORS',
      },
      { authors: [ada, grace] },
      '**ada** & **grace**',
    ],
    [
      { 'change-template': '- [#$NUMBER]($URL) $HEAD_REF_NAME > $BASE_REF_NAME' },
      { branch: '<b>' },
      '- [#1](https://github.com/acme/widget/pull/1) &lt;b> > main',
    ],
    [{ 'change-template': '- $TITLE' }, { title: '@all $NUMBER <b>' }, '- `@all` \\$NUMBER &lt;b>'],
    [{ 'change-template': '- $TITLE' }, { note: 'Saves CSV', noteSource: 'author' }, '- Saves CSV'],
    [{ 'change-template': '- $BODY' }, { body: '# Why\n\nFor @all' }, '- **Why**\n\n  For `@all`'],
    [
      { 'change-template': '- Why: $BODY.' },
      { body: '```\n@all\n```' },
      '- Why: \n  ```\n  @all\n  ```\n  .',
    ],
    [{ 'change-template': '- $AUTHOR' }, { authors: [aPerson(null, { name: 'a@example.com' })] }, '- ghost'],
  ])('word an entry: %j', async (keys, change, entry) => {
    expect(entryOf(change, await read(keys))).toBe(entry)
  })

  it.each([
    [
      '/\\[?SHOP-(\\d+)\\]?/g',
      '[$1](https://a.b/$1)',
      '[SHOP-1] SHOP-2',
      '[1](https://a.b/1) [2](https://a.b/2)',
    ],
    ['a.b', '$$', 'a.b axb a.b', '$ axb $'],
    ['/o/', '0', 'foo', 'f0o'],
    ['/fix: (\\w+) (\\w+)/', '\\u$1 \\U$2', 'fix: the api', 'The API'],
  ])('are followed by the replacer %s', async (search, replace, title, entry) => {
    const { config } = await read({ 'change-template': '- $TITLE', replacers: [{ search, replace }] })
    expect(entryOf({ title }, { config })).toBe(`- ${entry}`)
  })
})

describe("release-drafter's categories", () => {
  it.each<[object, Facts, Facts]>([
    [[{ label: 'a' }, { label: 'b' }], { labels: ['B'] }, { labels: ['c'] }],
    [{ labels: ['a', 'b'], 'labels-mode': 'all' }, { labels: ['a', 'b', 'c'] }, { labels: ['a'] }],
    [{ labels: ['a', 'b'], 'labels-mode': 'only' }, { labels: ['a'] }, { labels: [] }],
    [{ labels: ['a', 'b'], 'labels-mode': 'exactly' }, { labels: ['b', 'a'] }, { labels: ['a', 'b', 'c'] }],
    [{ path: '*.md', 'paths-mode': 'only' }, touching('docs/a.md'), touching('a.md', 'a.js')],
    [{ label: 'a', path: 'src/' }, { labels: ['a'], ...touching('src/a') }, touching('src/a')],
    [{ conventional: true }, { title: 'any: thing' }, { title: 'Anything' }],
    [{ conventional: { type: 'feat', scopes: ['ui'] } }, { title: 'feat(ui): a' }, { title: 'feat: a' }],
  ])('take a change when %j', async (when, taken, left) => {
    const setting = await read({ categories: [{ title: 'Rest' }, { title: 'Taken', when }] })
    expect(outline([taken, left], setting)).toEqual([
      ['## Rest', '#2'],
      ['## Taken', '#1'],
    ])
  })

  it.each<[object, Facts, Facts]>([
    [{ 'include-labels': 'a' }, { labels: ['a'] }, {}],
    [{ 'include-paths': 'src' }, touching('src/a'), touching('docs/a')],
    [{ 'exclude-paths': 'docs' }, touching('src/a'), touching('docs/a')],
    [{ categories: [{ type: 'pre-include', when: { label: 'a' } }] }, { labels: ['a'] }, {}],
    [{ categories: [{ type: 'pre-exclude', when: { label: 'a' } }] }, {}, { labels: ['a'] }],
  ])('filter by %j', async (keys, kept, dropped) => {
    const { config } = await read(keys)
    expect(leaveOutHidden(changesFrom([kept, dropped]), config).map(({ leftOut }) => leftOut)).toEqual([
      null,
      expect.stringContaining('release-drafter'),
    ])
    expect(layoutNeedsFiles(config)).toBe('files' in kept)
  })

  it('do not bury a breaking change', async () => {
    const setting = await read({ categories: [{ title: 'Shiny', label: 'new' }] })
    expect(outline([{ breaking: true, labels: ['new'] }, {}], setting)).toEqual([
      ['## 💥 Breaking changes', '#1'],
      ['## Other changes', '#2'],
    ])
  })

  it('sort as the file says', async () => {
    const setting = await read({ 'sort-by': 'title', 'sort-direction': 'ascending' })
    expect(outline([{ title: 'b' }, { title: 'C' }, { title: 'A' }], setting)).toEqual([
      ['', '#3', '#1', '#2'],
    ])
  })

  it('see the labels of the autolabeler', async () => {
    const { config } = await read({
      autolabeler: [
        { label: 'docs', files: ['*.md'] },
        { label: 'bug', branch: ['/^fix\\//'], title: ['/crash/i'] },
        { label: 'ticket', body: ['/SHOP-\\d+/'] },
      ],
    })
    const labels = (facts) => autolabel(aChange(facts), config).labels
    expect([
      labels(touching('a/b.md')),
      labels({ branch: 'fix/a', body: 'SHOP-1' }),
      labels({ title: 'Crash', labels: ['bug'] }),
      labels({}),
    ]).toEqual([['docs'], ['bug', 'ticket'], ['bug'], []])
    expect(layoutNeedsFiles(config)).toBe(true)
  })
})

describe("release-drafter's versions", () => {
  const old = {
    'version-resolver': { major: { labels: ['big'] }, patch: { labels: ['small'] }, default: 'minor' },
  }
  const categories = [
    { title: 'New', when: { label: 'new' }, 'semver-increment': 'minor' },
    { type: 'version-resolver', when: { conventional: { breaking: true } }, 'semver-increment': 'major' },
  ]
  it.each<[object, Facts[], string | null]>([
    [old, [{ labels: ['small'] }, { labels: ['big'] }], 'major'],
    [old, [{ labels: ['small'] }, { labels: ['big'], leftOut: 'reverted by #3' }], 'patch'],
    [old, [{}], 'minor'],
    [{ categories }, [{ labels: ['new'] }], 'minor'],
    [{ categories }, [{ title: 'feat!: drop it' }], 'major'],
    [{ categories }, [{}], 'patch'],
    [{ ...old, 'tag-template': 'v$NEXT_PATCH_VERSION' }, [{ labels: ['big'] }], 'patch'],
    [{ template: '$CHANGES' }, [{}], null],
  ])('resolve to a bump (%#)', async (keys, changes, bump) => {
    expect(drafterBump(changesFrom(changes), (await read(keys)).config)).toBe(bump)
  })

  it('give a rolling draft its tag', async () => {
    const { config } = await read({
      'tag-template': 'cli-v$NEXT_MINOR_VERSION',
      'version-template': '$MAJOR.$MINOR',
      'tag-prefix': 'cli-v',
    })
    expect([drafterTag('1.3.0', config), drafterTagPrefix(config)]).toEqual(['cli-v1.3', 'cli-'])
  })

  it.each([
    [
      { 'name-template': 'Widget $RESOLVED_VERSION', 'version-template': '$MAJOR.$MINOR' },
      'Widget 2.0.1-rc.1',
    ],
    [{ 'name-template': 'v$NEXT_PATCH_VERSION 🌈' }, 'v2.0.1-rc.1 🌈'],
    [{ 'name-template': '$RESOLVED_VERSION_MAJOR$RESOLVED_VERSION_PRERELEASE' }, '2-rc.1'],
    [{ template: '$CHANGES' }, 'v2.0.1-rc.1'],
  ])("are the tag's where there is one: %j", async (keys, name) => {
    expect(releaseName(aRelease({ tag: 'v2.0.1-rc.1' }), (await read(keys)).config)).toBe(name)
  })

  it('count on from the previous tag', async () => {
    const { config } = await read({ template: '$NEXT_MAJOR_VERSION $NEXT_MINOR_VERSION_MINOR\n$CHANGES' })
    expect(print([{}], { config })).toMatch(/^2.0.0 1\n/)
  })
})

describe('a release-drafter file', () => {
  const shared = { 'change-template': '- $TITLE!', categories: [{ title: 'Base', label: 'a' }] }

  it.each([
    ['.github', `acme/.github:${PATH}`],
    ['other/configs', `other/configs:${PATH}`],
    ['configs:base.yml', 'acme/configs:.github/base.yml'],
    ['github:other/configs:/base.yml@v1', 'other/configs:base.yml'],
    ['base.yml', '.github/base.yml'],
  ])('extends %s', async (_extends, name) => {
    const setting = await read({ _extends, 'category-template': '### $TITLE' }, { [name]: shared })
    expect([print([{ labels: ['a'] }], setting), setting.warnings]).toEqual([
      '### Base\n\n- Add CSV export!',
      [],
    ])
  })

  it.each([
    ['override', ['Own']],
    ['append', ['Base', 'Own']],
    ['prepend', ['Own', 'Base']],
  ])('merges a list by %s', async (how, titles) => {
    const keys = {
      _extends: { from: 'base.yml', strategy: { categories: how } },
      categories: [{ title: 'Own', label: 'b' }],
    }
    const { config } = await read(keys, { '.github/base.yml': shared })
    expect(drafterRules(config.drafter).categories.map(({ title }) => title)).toEqual(titles)
  })

  it("is found in the owner's .github repository, and may extend a file there", async () => {
    const setting = await read(null, {
      [`acme/.github:${PATH}`]: { _extends: 'base.yml' },
      'acme/.github:.github/base.yml': shared,
    })
    expect(entryOf({}, setting)).toBe('- Add CSV export!')
  })

  it.each([
    [{ publish: true }, '"publish" is not honoured'],
    [{ 'filter-by-commitish': true }, '"filter-by-commitish" is not honoured'],
    [{ _extends: 'base.yml', commitish: 'next' }, '"commitish" is not honoured'],
    [{ _extends: 'missing' }, '"_extends" is not honoured, since missing could not be read'],
    [{ _extends: 'release-drafter.yml' }, 'extends without end'],
    [{ categories: [{ title: 'A', label: 'a', exclusive: false }] }, '"exclusive: false" is not honoured'],
    [{ replacers: [{ search: '/(/', replace: '' }] }, '"replacers"'],
    [{ template: 'Hello' }, '"template" has no $CHANGES'],
  ])('gets one warning for %j, and still lists the changes', async (keys, warning) => {
    const setting = await read(keys, { '.github/base.yml': { commitish: 'main' } })
    expect(setting.warnings).toEqual([expect.stringContaining(warning)])
    expect(print([{}], setting)).toContain('Add CSV export')
  })
})
