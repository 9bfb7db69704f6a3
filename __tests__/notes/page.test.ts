import { readFileSync } from 'node:fs'
import { describe, expect, it } from '@jest/globals'
import { parse } from 'yaml'
import { composeNotes } from '../../src/notes/compose.ts'
import { printManifest } from '../../src/render/manifest.ts'
import { anIssue, aPerson, aRelease, aSha } from '../support/builders.ts'
import { changesFrom, configOf, documentOf, entryOf, outline, print, touching, type Facts } from './print.ts'

const [ada, grace] = ['ada', 'grace'].map((login) => aPerson(login))
const typo: Facts = { category: 'fix', folded: 'it only fixes a typo' }
const first = { tag: 'v0.1.0', previousTag: null, lastStable: null }

const times = (length: number, facts: (at: number) => Facts = () => ({})) =>
  Array.from({ length }, (_, at) => facts(at))

/** The keys of the parts, with a fold in brackets. */
const shape = (facts: Facts[], setting?) =>
  documentOf(facts, setting)
    .filter(({ key }) => !['opening', 'compare'].includes(key))
    .map(({ key, closing }) => (closing ? `[${key}]` : key))
    .join(' ')

function reasons(facts: Facts[], keys = {}) {
  const { release } = composeNotes(aRelease({ changes: changesFrom(facts) }), configOf(keys))
  return JSON.parse(printManifest(release)).changes.map(({ reason }) => reason)
}

describe('the folds', () => {
  it('hold documentation and minor changes, under a heading of their own', () => {
    const changes: Facts[] = [
      { category: 'chore' },
      typo,
      { category: 'docs', authors: [grace] },
      { category: 'fix' },
    ]
    expect(shape(changes)).toBe('fix other-changes [docs] [minor:fix] [chore]')
    expect(print(changes)).toMatch(/^This release has 1 fix, /)
  })

  it('open for documentation if nothing else is in view', () => {
    expect(shape([{ category: 'docs' }])).toBe('docs')
    expect(shape([{ category: 'chore' }, { category: 'docs' }])).toBe('docs other-changes [chore]')
  })

  it('need no heading with nothing above them', () => {
    expect(shape([typo])).toBe('[minor:fix]')
    expect(print([typo])).toMatch(/^This release has 1 minor change/)
  })

  it('never hold a breaking or security change', () => {
    expect(
      shape([
        { ...typo, breaking: true },
        { ...typo, category: 'security' },
      ]),
    ).toBe('breaking security')
  })

  it("take nothing from a config's own sections, and the manifest agrees", () => {
    const keys = { sections: [{ title: 'Mine', categories: ['fix', 'docs'] }] }
    expect(shape([typo, { category: 'docs' }, {}], { config: configOf(keys) })).toBe('section:Mine feature')
    expect(reasons([typo])[0]).toMatch(/^folded: it only fixes a typo; /)
    expect(reasons([typo], keys)[0]).not.toContain('folded')
  })
})

describe('a first release', () => {
  const changes: Facts[] = [{}, { category: 'fix' }, { category: 'performance' }]

  it('says so, and folds what mends things that never shipped', () => {
    expect(print(changes, { release: first })).toMatch(/^This is the first release\. It has 1 feature/)
    expect(shape(changes, { release: first })).toBe('feature other-changes [minor:fix] [minor:performance]')
  })

  it('shows what was only guessed to be a fix, unless its words tell of one', () => {
    const guess: Facts = {
      category: 'fix',
      evidence: 'words',
      files: [{ path: 'src/theme.js', status: 'added' }],
    }
    const guesses = [
      { ...guess, note: 'Dark theme' },
      { ...guess, note: 'Avoid a blank page' },
    ]
    expect(print(guesses, { release: first })).toMatch(
      /Features\n\n- Dark theme.*\n\n[^]*Minor fixes[^]*blank page/,
    )
  })

  it.each(['v1.0.0', 'v1.0.0-rc.1', 'v0.0.3', '2026.3.1'])('can be %s', (tag) => {
    expect(print(changes, { release: { ...first, tag } })).toContain('first release')
  })

  it.each(['v3.2.1', 'v1.0.1'])('is not the first tag of a project that is at %s', (tag) => {
    expect(shape(changes, { release: { ...first, tag } })).toBe('feature fix performance')
  })
})

describe('a sole author', () => {
  const mentions = (facts: Facts[], setting?) => print(facts, setting).match(/@ada/g)?.length
  const bump: Facts = { category: 'dependencies', authors: [aPerson('dependabot', { bot: true })] }

  it('of more than three entries is named once, whatever bots did', () => {
    expect(mentions(times(3))).toBe(3)
    expect(mentions([...times(4), bump])).toBe(1)
    expect(mentions(times(4), { release: { newcomers: [{ person: ada, change: '#1' }] } })).toBe(1)
  })

  it('is one person, with or without the accents in their name', () => {
    const [accented, plain] = ['Adrián Ruiz', 'Adrian Ruiz'].map((name) => ({
      login: null,
      name,
      bot: false,
    }))
    expect(print([{ authors: [accented, plain] }])).toContain('by Adrián Ruiz\n')
  })

  it('is one person, whether a commit gives the account or only the name', () => {
    const authors = [aPerson('adabyron'), aPerson(null, { name: 'Ada Byron' })]
    expect(print([{ authors }])).toMatch(/by @adabyron$/m)
  })

  it('is not someone who had help, or whose colleague is not credited', () => {
    expect(mentions([...times(3), { authors: [ada, grace] }])).toBe(4)
    const config = configOf({ credit: { exclude: 'grace' } })
    expect(mentions([...times(4), { authors: [grace] }], { config })).toBe(4)
  })
})

describe('a long section', () => {
  const scoped = times(90, (at) => ({ category: 'fix', scope: ['parser', 'cache', 'router'][at % 3] }))
  const labelsOf = (keys: string[]) => keys.flatMap((key) => /^component:.*:(.*)/.exec(key)?.[1] ?? [])

  it('is grouped by scope, with what matters in view and the rest folded', () => {
    const changes: Facts[] = [...scoped, { category: 'fix', closes: [anIssue()] }, { category: 'chore' }]
    const [inView, rest] = outline(changes)
    expect(shape(changes)).toBe('fix [more:fix] other-changes [chore] author')
    expect(inView[1]).toBe('#91')
    expect(labelsOf(inView)).toEqual(['cache', 'parser', 'router'])
    expect(rest[0]).toContain('Bug fixes, continued (51)')
    expect(new Set([...inView, ...rest].filter((key) => /^#\d/.test(key))).size).toBe(91)
    expect(print(changes)).toMatch(/^This release has 91 fixes/)
    expect(print(changes)).not.toContain('**parser:**')
  })

  it('keeps the fix of a crash or of lost data in view', () => {
    const [inView] = outline([
      ...scoped,
      { category: 'fix', scope: 'cache', note: 'Data loss on a full disk' },
    ])
    expect(inView).toContain('#91')
  })

  it('is grouped by folder where there are no scopes', () => {
    const folders = ['time', 'text', 'math']
    const changes = times(90, (at) =>
      touching(`src/main/java/org/acme/${folders[at % 3]}/A.java`, 'tests/a.js'),
    )
    expect(labelsOf(outline(changes)[0])).toEqual(['math', 'text', 'time'])
  })

  it('stays whole up to 60 entries, if it is breaking, or if it is from the config', () => {
    expect(shape(times(60))).toBe('feature author')
    expect(shape(times(70, () => ({ breaking: true })))).toBe('breaking author')
    expect(shape(scoped, { config: configOf({ sections: { title: 'All' } }) })).toBe('section:All author')
  })
})

describe('the references of an entry', () => {
  it('show a ticket key that has no address', () => {
    expect(entryOf({ tickets: [{ id: 'WID-41', url: '' }] })).toContain('(WID-41, #1)')
  })

  it('count a long row of commits', () => {
    const commits = times(5, (at) => ({ pr: null, id: aSha(String(at)).slice(0, 7), joins: '#1' }))
    expect(print([{}, ...commits])).toContain('(#1 and 5 other commits)')
  })
})

it('a change with several notes has an entry for each', () => {
  const more = {
    key: '1.fix.md',
    note: 'Blank files open',
    category: 'fix',
    breaking: false,
    migration: null,
    scope: null,
  } as const
  const changes: Facts[] = [{ note: 'Save as CSV', moreNotes: [more] }]
  expect(outline(changes).map(([, key]) => key)).toEqual(['#1', 'note:#1:1.fix.md'])
  expect(print(changes)).toMatch(
    /1 feature and 1 fix[^]*Save as CSV \(#1\)[^]*Blank files open \(#1\) by @ada/,
  )
})

it('the classic config shows everything in one list for each section', () => {
  const config = configOf(parse(readFileSync('docs/configs/classic.yml', 'utf8')))
  const changes: Facts[] = [...times(70), typo, { category: 'docs' }, { category: 'chore' }]
  expect(shape(changes, { config, release: first })).toBe('feature fix docs [chore]')
  const text = print(changes, { config, release: first })
  expect(text).toMatch(
    /^This release has 70 features, 1 fix and 1 documentation change, from 1 contributor\./,
  )
  expect(text.match(/by @ada/g)).toHaveLength(73)
})
