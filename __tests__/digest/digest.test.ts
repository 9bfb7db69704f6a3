import { describe, expect, it } from '@jest/globals'
import { digest } from '../../src/commands/digest.ts'
import { draft } from '../../src/commands/draft.ts'
import { submoduleProse } from '../../src/pipeline/submodules.ts'
import { digestMessage } from '../../src/extras/digest/slack.ts'
import { printMarkdown } from '../../src/markdown/print.ts'
import { fakeModel, readAsked } from '../llm/fake-model.ts'
import { aRelease } from '../support/builders.ts'
import { startLoopback } from '../support/loopback.ts'
import { beginStory } from '../support/story.ts'
import { fakeJira, TOKEN } from '../trackers/fake-trackers.ts'

const CONFIG = '.github/draftwright.yml'
const WEEK = { since: '2026-03-15', until: '2026-03-21', dryRun: false }
const NOW = new Date('2026-04-01T00:00:00Z')

/** Makes the next pull request land on that very second. Its own commit and the squash take an hour each. */
function at(story, time) {
  story.now = new Date(Date.parse(time) - 2 * 3_600_000).toISOString()
  return story
}

async function twoProjects() {
  const widget = await beginStory()
  const tools = widget.another('acme/tools')
  at(widget, '2026-03-16T00:00:00Z').pr(1, 'feat(search): support wildcards', { author: 'ada' })
  widget.pr(2, 'fix: finish what #1 began in the exporter', { author: 'grace' })
  at(tools, '2026-03-17T00:00:00Z').pr(1, 'feat(search)!: drop the old index', { author: 'ada' })
  return { widget, tools }
}

async function digestOf(stories, { source = 'api', settings = {}, ...options } = {}) {
  const wanted = stories.map((story) => ({
    name: story.repository.fullName,
    open: () => story.project({ source, settings }),
  }))
  return digest(wanted, { ...WEEK, ...options }, NOW)
}

const withoutLinks = (markdown) =>
  markdown.replace(/\[([^\]]*)\]\([^)]*\)/g, '$1').replace(/<\/?a\b[^>]*>/g, '')
const numbersIn = ({ text }) =>
  Array.from(text.matchAll(/\/pull\/(\d+)/g), ([, number]) => Number(number)).sort()

describe('a digest', () => {
  it.each(['api', 'offline'])(
    'takes what reached the default branch on those days, through %s',
    async (source) => {
      const story = await beginStory()
      story.branch('slow')
      story.checkout('main')
      at(story, '2026-03-14T23:59:59Z').pr(1, 'Add the second before')
      at(story, '2026-03-15T00:00:00Z').pr(2, 'Add the first second')
      story.checkout('slow')
      at(story, '2026-03-18T00:00:00Z').pr(3, 'Add what is merged later')
      story.checkout('main')
      at(story, '2026-03-21T23:59:59Z').pr(4, 'Add the last second')
      at(story, '2026-03-22T00:00:00Z').pr(5, 'Add the second after')
      story.merge('slow')
      story.checkout('slow')

      expect(numbersIn(await digestOf([story], { source }))).toEqual([2, 4])
      expect(numbersIn(await digestOf([story], { source, since: '2026-03-22', until: undefined }))).toEqual([
        3, 5,
      ])
      expect(numbersIn(await digestOf([story], { source, timeZone: 'Europe/Berlin' }))).toEqual([1, 2])
    },
  )

  it('groups by project, with totals, and names a quiet repository', async () => {
    const { widget, tools } = await twoProjects()
    const { text } = await digestOf([widget, widget.another('acme/site'), tools, widget])

    expect(withoutLinks(text)).toBe(`# Digest: 2026-03-15 to 2026-03-21 (UTC)

3 changes (1 breaking) in 2 of 3 repositories, from 2 contributors.

Quiet, with no changes to list: acme/site.

## acme/widget: 2 changes

### ✨ Features (1)

- **search:** Support wildcards (#1) by @ada

### 🐛 Bug fixes (1)

- Finish what #1 began in the exporter (#2) by @grace

## acme/tools: 1 change (1 breaking)

### 💥 Breaking changes (1)

- **search:** Drop the old index (#1) by @ada`)
    expect(text).toContain('wildcards ([#1](https://github.com/acme/widget/pull/1))')
    expect(text).toContain('index ([#1](https://github.com/acme/tools/pull/1))')
    expect(text).toContain('what <a href="https://github.com/acme/widget/issues/1">#1</a> began')
  })

  it('groups by component across repositories, by path where the config names them and else by scope', async () => {
    const { widget, tools } = await twoProjects()
    tools.file(CONFIG, 'components: { src/find: Search }\nexclude: { paths: .github }')
    tools.pr(2, 'fix(cli): ignore case', { author: 'ada', files: ['src/find/case.js'] })
    const { text } = await digestOf([widget, tools], { groupBy: 'component' })

    expect(withoutLinks(text).match(/^(?:## |- ).*/gm)).toEqual([
      '## search: 2 changes',
      '- Support wildcards (acme/widget#1) by @ada',
      '- **cli:** Ignore case (acme/tools#2) by @ada',
      '## The rest of acme/tools: 1 change (1 breaking)',
      '- **search:** Drop the old index (acme/tools#1) by @ada',
      '## The rest of acme/widget: 1 change',
      '- Finish what #1 began in the exporter (acme/widget#2) by @grace',
    ])
  })

  it('is quiet before a repository began, and starts from its first commit within the period', async () => {
    const { widget } = await twoProjects()

    expect((await digestOf([widget], { since: '2020-01-01', until: '2020-12-31' })).text).toMatch(
      /Quiet.*acme\/widget/,
    )
    expect(numbersIn(await digestOf([widget], { since: '2020-01-01' }))).toEqual([1, 2])
  })

  it('posts once to Slack, but not on a dry run, nor when a repository fails', async () => {
    const { widget, tools } = await twoProjects()
    const slack = await startLoopback(() => ({ body: 'ok' }))
    const options = { format: 'slack', settings: { 'slack-webhook': slack.url } }

    const { text } = await digestOf([widget, tools], { ...options, dryRun: true })
    await digestOf([widget, tools], options)
    widget.github.fail(({ path }) => path.includes('/tools/compare'), { status: 500 }, Infinity)
    await expect(digestOf([widget, tools], options)).rejects.toThrow(
      'acme/tools could not be read, so there is no digest',
    )

    expect(text).toContain('• *search:* Support wildcards (<https://github.com/acme/widget/pull/1|#1>)')
    expect(slack.requests).toMatchObject([{ json: { text } }])
    await slack.close()
  })

  it('shortens long lists to fit one Slack message, and keeps every repository', () => {
    const list = (length) => `- ${'A change '.repeat(10)}\n`.repeat(length)
    const message = digestMessage(`## one\n\n${list(450)}\n## two\n\n${list(2)}`)

    expect(message.length).toBeLessThan(40_000)
    expect(message).toMatch(/• … and 400 more\n\n\*two\*\n\n• A change.*\n• A change.*$/)
  })

  it.each([
    [{ format: 'docx' }, '`format` is markdown or slack, not "docx"'],
    [{ groupBy: 'author' }, '`group-by` is project or component, not "author"'],
  ])('refuses %j', async (options, message) => {
    await expect(digestOf([], options)).rejects.toThrow(message)
  })

  it('lists tickets done with no pull request, and fails when the tracker refuses', async () => {
    const { widget, tools } = await twoProjects()
    for (const story of [widget, tools])
      story.file(CONFIG, "tickets: { key: SHOP, url: 'https://jira.example.com/{id}' }")
    tools.pr(2, 'Add a basket for SHOP-1')
    const doneAt = '2026-03-18T00:00:00Z'
    const jira = await fakeJira('data center', [
      { key: 'SHOP-1', doneAt },
      { key: 'SHOP-2', doneAt, title: 'A private title' },
    ])
    const withToken = (token) =>
      digestOf([widget, tools], { settings: { 'jira-url': jira.url, 'jira-token': token } })

    expect((await withToken(TOKEN)).text).toMatch(
      /## Done with no pull request \(1\)\n\n- \[SHOP-2\]\(https:\/\/jira.example.com\/SHOP-2\)$/,
    )
    await expect(withToken('expired')).rejects.toThrow('Jira')
    await jira.close()
  })

  it("opens with the editor's highlights, whose references are ours", async () => {
    const { widget, tools } = await twoProjects()
    widget.bulk(3, 6, (number) => `Add exporter ${number}`)
    const model = await fakeModel(() => ({
      highlights: [{ changes: ['#1'], title: 'Search', text: 'Use wildcards.' }],
    }))
    const { text } = await digestOf([widget, tools], {
      settings: { 'editor-url': model.url, 'editor-model': 'small' },
    })

    expect(text).toContain(
      '## Highlights\n\n**Search:** Use wildcards. ([acme/widget#1](https://github.com/acme/widget/pull/1))\n\n## ',
    )
    await model.close()
  })

  it("has the model's prose under each area, and its brief, with the focus that was given", async () => {
    const { widget } = await twoProjects()
    widget.file(CONFIG, 'editor: { write: [narrative, brief], focus: Speed }')
    const model = await fakeModel()
    const settings = { 'editor-url': model.url, 'editor-model': 'small' }
    const text = withoutLinks(
      (await digestOf([widget], { settings, groupBy: 'component', focus: 'Search' })).text,
    )
    await model.close()

    expect(text).toContain('## search: 1 change\n\nStory: Support wildcards (#1)\n\n###')
    expect(text).toMatch(/## Stakeholder brief\n\n### Topic.*Done: Support wildcards.*References:\*\* #1/s)
    const { instructions, material } = readAsked(model.requests[0])
    expect(instructions).toMatch(/for each `area`.*Focus: Search/s)
    expect(material.changes[0].area).toBe('search')
  })

  it('says that --offline posts nothing to the webhook', async () => {
    const { widget } = await twoProjects()
    const slack = await startLoopback(() => ({ body: 'ok' }))
    const { stderr } = await widget.cli(['digest', '--since', '2026-03-15', '--offline'], {
      env: { DRAFTWRIGHT_SLACK_WEBHOOK: slack.url },
    })
    await slack.close()
    expect([stderr, slack.requests]).toEqual([
      'notice: digest --offline ignores `DRAFTWRIGHT_SLACK_WEBHOOK`.\n',
      [],
    ])
  })
})

describe('a release that moves a submodule', () => {
  async function moved({ url = '../lib.git', config = 'submodules: true', bulk = 0, libConfig = '' } = {}) {
    const story = await beginStory()
    const lib = story.another('acme/lib')
    lib.file(CONFIG, libConfig)
    const gitmodules = `[submodule "lib"]\n\tpath = vendor/lib\n\turl = ${url}\n`
    story.commit('Add lib', {
      files: { [CONFIG]: config, '.gitmodules': gitmodules, 'vendor/lib': { gitlink: lib.head } },
    })
    story.release('v1.0.0')
    lib.pr(7, 'fix: close the file, as in #3', { author: 'ada', body: 'For SHOP-1.' })
    lib.bulk(100, bulk, (number) => `feat: add codec ${number}`)
    story.commit('Update lib', { files: { 'vendor/lib': { gitlink: lib.head } } })
    lib.pr(8, 'feat: add what the release does not have')
    return story
  }

  async function passages(story, source = 'api', settings = {}) {
    const project = await story.project({ source, settings })
    const prose = await submoduleProse(project, aRelease({ head: story.head }))
    return prose.map(({ content }) => printMarkdown(content))
  }

  it.each([
    ['../lib.git', 'api'],
    ['git@github.com:acme/lib.git', 'clone'],
  ])('lists the changes of %s through the %s, with references into that repository', async (url, source) => {
    const [text] = await passages(await moved({ url }), source)

    expect(withoutLinks(text).replace(/\w{7}\.\.\.\w{7}/, 'RANGE')).toBe(
      '## Submodule vendor/lib\n\n1 change in RANGE.\n\n### 🐛 Bug fixes\n\n- Close the file, as in #3 (acme/lib#7) by @ada',
    )
    expect(text).toContain(
      '[#3](https://github.com/acme/lib/issues/3) ([acme/lib#7](https://github.com/acme/lib/pull/7))',
    )
  })

  it('has them in its draft, where a rerun leaves them as they are', async () => {
    const story = await moved()
    story.tag('v1.1.0')
    const request = { version: 'v1.1.0', create: true, updatePublished: false, dryRun: false }
    await draft(await story.project(), request)
    const { saved } = await draft(await story.project(), request)

    expect(story.theDraft.body).toMatch(/## Submodule vendor\/lib[^]*\[acme\/lib#7\]/)
    expect(saved.status).toBe('unchanged')
  })

  it('lists fifty at most, and says so', async () => {
    const [text] = await passages(await moved({ bulk: 52 }))

    expect(text).toMatch(/53 changes in .* The first 50 are below/)
    expect(text.match(/^- /gm)).toHaveLength(50)
  })

  it.each([
    ['the option is off', { config: '' }],
    ["it lies outside the tag's package", { config: 'submodules: true\npackages: { v: src }' }],
    ['it is on another server', { url: 'https://gitlab.com/acme/lib.git' }],
  ])('lists nothing when %s', async (_, options) => {
    expect(await passages(await moved(options))).toEqual([])
  })

  it("asks no tracker, whatever the submodule's config says", async () => {
    const story = await moved({ libConfig: "tickets: { key: SHOP, url: 'https://jira.example.com/{id}' }" })
    const jira = await fakeJira('data center', [{ key: 'SHOP-1' }])
    const [text] = await passages(story, 'api', { 'jira-url': jira.url, 'jira-token': TOKEN })

    expect(text).toContain('https://jira.example.com/SHOP-1')
    expect(jira.requests).toEqual([])
    await jira.close()
  })

  it('warns with git alone', async () => {
    const story = await moved()

    expect(await passages(story, 'offline')).toEqual([])
    expect(story.log.warnings).toEqual([expect.stringContaining('The submodule vendor/lib moved')])
  })

  it('fails rather than leave a gap when it cannot be read', async () => {
    await expect(passages(await moved({ url: '../private.git' }))).rejects.toThrow(
      'a token that can read acme/private',
    )
  })
})
