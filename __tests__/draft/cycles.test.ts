// What happens to edits when the news, the layout or the tag changes after them.
import { describe, expect, test } from '@jest/globals'
import { defaultConfig } from '../../src/config/config.ts'
import { mergeBody } from '../../src/merge/merge.ts'
import { readPrerelease, stripMarkers } from '../../src/merge/read-back.ts'
import {
  addBelow,
  change,
  crash,
  csv,
  dark,
  documentOf,
  leak,
  moveBelow,
  remove,
  replace,
  rewrite,
  search,
  stripComments,
} from './documents.ts'
import { THREE, CSV, SEARCH, CRASH, DARK, LEAK, merge, edited, rerun } from './reruns.ts'
import { push, released, roll, save } from './saves.ts'

const warned = (text: string) => [expect.stringContaining(text)]

/** Merges, and checks that the next run gives the same warnings. */
function lasting(body, changes, settings = {}) {
  const notes = merge(body, documentOf(changes, settings))
  expect(mergeBody(notes.body, documentOf(changes, settings)).warnings).toEqual(notes.warnings)
  return notes
}

describe('important news after an edit', () => {
  const breaking = { ...csv, breaking: true, migration: 'Rename `--out`.' }

  test.each([
    ['becomes breaking', [breaking, search, crash], /CSV export[^]*--out/],
    ['becomes a security fix', [{ ...csv, category: 'security' }, search, crash], /Security\s+- Add CSV/],
    ['is joined by a security fix', [...THREE, { ...dark, category: 'security', joins: '#2' }], /#9/],
  ])('a deleted entry that %s comes back, and can be deleted for good', (_, changes, expected) => {
    const notes = merge(rerun([remove('CSV')], THREE).body, documentOf(changes))
    expect(notes.text).toMatch(expected)
    expect(notes.warnings).toEqual(warned('listed again'))
    const again = replace(/^- Add CSV.*\n(\n {2}.*\n)?/m, '')(notes.body)
    expect(merge(again, documentOf(changes)).text).not.toContain('CSV')
  })

  test('a reworded entry that becomes breaking moves up, and is warned of until it is edited again', () => {
    const changes = [breaking, search, crash]
    const notes = lasting(edited([replace('Add CSV export', 'Spreadsheets')]), changes)
    expect(notes.sectionOf('Spreadsheets')).toBe('Breaking changes')
    expect(notes.warnings).toEqual([expect.stringMatching(/#2 [^]*--out/)])
    expect(lasting(replace('Spreadsheets', 'Sheets')(notes.body), changes).warnings).toEqual([])
  })

  test('a moved entry that becomes breaking goes first, and stays where it is moved after that', () => {
    const changes = [{ ...csv, breaking: true }, search, crash]
    const notes = merge(rerun([moveBelow('CSV', 'crash')], THREE).body, documentOf(changes))
    expect(notes.sectionOf('CSV')).toBe('Breaking changes')
    expect(notes.text).toContain('has 1 breaking change, 1 feature and 1 fix')
    expect(merge(moveBelow('CSV', 'crash')(notes.body), documentOf(changes)).sectionOf('CSV')).toBe(
      'Bug fixes',
    )
  })

  test('wording from a candidate does not hide later migration text', () => {
    const document = documentOf([breaking])
    const { carried } = readPrerelease(edited([replace('Add CSV export', 'Spreadsheets')]), document)
    expect(merge('', document, { carried }).text).toContain('--out')
  })

  test.each([
    ['below our part', (body) => `${body}\n\n## Known issues\n\n- Leak in the cache (#10)`],
    ['in our list', addBelow('crash', '- Known issue: the cache leaks (#10)')],
    ['inside our part', addBelow('crash', '\n## Still broken\n\n- Memory grows (#10)')],
  ])('a line about a pending fix %s is not its entry', (_, edit) => {
    const notes = rerun([edit])
    expect(notes.entries).toContain(LEAK)
    expect(notes.warnings).toEqual(warned('cites #10'))
  })

  test('breaking changes go first after sections were swapped', () => {
    const swap = replace(/(## ✨[^]*?)(## 🐛[^]*?)(?=\*\*Full)/, '$2$1')
    const { sections } = rerun([swap], [...THREE, { ...dark, breaking: true }])
    expect(Object.keys(sections)).toEqual(['Breaking changes', 'Bug fixes', 'Features'])
  })
})

describe('our own text', () => {
  test.each([
    [[remove('search')], '1 feature and 1 fix'],
    [[moveBelow('search', 'crash')], '1 feature and 2 fixes'],
    [[remove('search'), rewrite('CSV', '- Both (#2, #3)')], '1 feature and 1 fix'],
  ])('the opening counts the list as it stands (%#)', (edits, counts) => {
    expect(rerun(edits, THREE).text).toContain(`This release has ${counts}`)
  })

  test('an edited opening that misses new changes is warned of until it is edited again', () => {
    const changes = [...THREE, dark]
    const notes = lasting(edited([replace('This release', 'This fine release')]), changes)
    expect(notes.warnings).toEqual(warned('(opening)'))
    expect(lasting(replace('2 features', '3 features')(notes.body), changes).warnings).toEqual([])
  })

  test('after a config change, a renamed heading keeps its entries and a reworded entry moves', () => {
    const sections = [
      { title: 'Added', categories: ['feature'] },
      { title: 'Fixed', categories: ['fix'] },
    ]
    const body = edited([rewrite('Bug fixes', '## Repairs'), replace('Add CSV export', 'Spreadsheets')])
    const notes = lasting(body, [...THREE, leak], { sections })
    expect(notes.sections).toEqual({ Added: ['Spreadsheets (#2) by @ada', SEARCH], Repairs: [CRASH, LEAK] })
    expect(notes.text.match(/^## .*/gm)).toEqual(['## Added', '## Repairs'])
  })

  test('a renamed heading that loses its entries is warned of', () => {
    expect(lasting(edited([rewrite('Bug fixes', '## Repairs')]), [csv]).warnings).toEqual(warned('"Repairs"'))
  })

  test('the heading over the folds goes with the last fold', () => {
    const changes = [csv, change(5, 'Tidy the build')]
    const body = edited([remove('Tidy')], changes)
    expect(body).toContain('Other changes')
    expect(merge(body, documentOf([...changes, dark])).text).not.toMatch(/Other changes|details/)
  })

  test('an edit in a long section, and a deletion in its fold, are kept', () => {
    const many = Array.from({ length: 70 }, (_, at) => change(100 + at, `Fix glitch g${at}x`))
    const body = edited([replace('Fix glitch g55x', 'Smoother'), remove('g56x')], many.slice(0, 59))
    const notes = lasting(body, many)
    expect([notes.entries.length, notes.sectionOf('Smoother')]).toEqual([69, 'Bug fixes'])
  })
})

describe('edits follow their entry', () => {
  const picture = addBelow('search', '\nIt looks like this:\n\n![shot](shot.png)')

  test('a picture moves with it', () => {
    const { text } = rerun([picture], [csv, { ...search, category: 'fix' }, crash])
    expect(text).toMatch(
      /Bug fixes\s+- Add a search box.*\n\nIt looks like this:\n\n!\[shot\].*\n\n- Fix crash/,
    )
  })

  test('a picture whose entry goes is warned of until it is deleted', () => {
    const notes = lasting(edited([picture]), [csv, crash])
    expect(notes.warnings).toEqual([expect.stringMatching(/picture.*#3/)])
    expect(lasting(remove('shot.png')(notes.body), [csv, crash]).warnings).toEqual([])
  })

  test.each([
    ['reworded', replace('Add a man page', 'Help offline'), 2],
    ['deleted', remove('man page'), 1],
  ])('an amended commit that was %s stays so', (_, edit, entries) => {
    const commit = (digit) => change(null, 'Add a man page', { sha: digit.repeat(40) })
    let body = merge(edited([edit], [csv, commit('a')]), documentOf([csv, commit('a'), crash])).body
    for (const digit of 'bc') body = merge(body, documentOf([csv, commit(digit)])).body
    expect(body.match(/^- .*/gm)).toHaveLength(entries)
    expect(body).not.toContain('man page')
  })

  test('a line that cites one change is not taken for its deleted neighbour', () => {
    const split = [remove('search'), rewrite('CSV', '- As CSV (#2)\n- As TSV (#2)')]
    expect(rerun(split, [csv, crash]).warnings).toEqual([])
  })

  test('both halves of a split entry carry from a candidate, and a note in the place of one does not', () => {
    const body = edited([
      rewrite('crash', '- Files open (#4)\n- No hang (#4)'),
      rewrite('search', '- Unsigned!'),
    ])
    const document = documentOf(THREE)
    const { carried, left } = readPrerelease(body, document)
    const notes = merge('', document, { carried })
    expect(notes.entries).toEqual([CSV, SEARCH, 'Files open (#4)', 'No hang (#4)'])
    expect(left).toEqual(['1 rewording'])
    expect(merge(notes.body, documentOf([dark]), { carried })).toMatchObject({
      entries: [DARK],
      warnings: [],
    })
    expect(merge(notes.body, document).entries).toEqual(notes.entries)
  })
})

describe('after a rewrite that dropped the comments and the numbers', () => {
  test('entries that may be doubled are warned of, until one of each pair is deleted', () => {
    const body = edited([
      stripComments,
      rewrite('CSV', '- Save as a spreadsheet'),
      rewrite('search', '- Find anything'),
    ])
    const notes = merge(body, documentOf(THREE))
    expect(notes.warnings).toEqual(warned('listed twice'))
    expect(mergeBody(notes.body, documentOf(THREE)).warnings).toEqual(notes.warnings)
    expect(merge(remove('search box')(remove('CSV')(notes.body)), documentOf(THREE)).warnings).toEqual([])
  })

  test('a long list is still recognised by its words', () => {
    const many = Array.from({ length: 600 }, (_, at) => change(100 + at, `Fix glitch g${at}x`))
    const body = edited([stripComments, replace(/ \(#\d+\)/g, '')], many)
    expect(mergeBody(body, documentOf(many)).body.match(/^- /gm)).toHaveLength(600)
  })
})

describe('a run', () => {
  test('says what it kept, and gives the notes without our comments', () => {
    const notes = rerun([replace('Add CSV export', 'Sheets'), remove('search'), (body) => `Hi.\n\n${body}`])
    expect(notes.kept).toEqual(['1 rewording', '1 deletion', '1 addition'])
    expect(stripMarkers(notes.body)).toMatch(/^Hi\.\n\nThis release[^<]*Sheets[^<]*v1\.1\.0$/)
  })

  test('warns each time of a title or paragraph that names a version that the draft has left', async () => {
    const story = await released()
    await roll(story, 'v1.1.0')
    story.theDraft.name = 'v1.1.0: Autumn'
    story.edit((body) => `Version 1.1 is here.\n\n${body}`)
    await roll(story, 'v2.0.0')
    await push(story, 'v2.0.0')
    const both = [...warned('names 1.1,'), ...warned('"v1.1.0: Autumn"')]
    expect(story.log.warnings).toEqual([...both, ...both])
  })

  test.each([
    ['an edited draft', replace('Add CSV export', 'Sheets'), warned('The draft v1.0.1')],
    ['a draft that lost its comments', stripComments, warned('The draft v1.0.1')],
    ['no unedited draft', (body) => `${body}\n`, []],
  ])('points to %s whose tag never came', async (_, edit, warnings) => {
    const story = await released()
    await save(story, 'v1.0.1')
    story.edit(edit)
    await push(story, 'v1.1.0')
    expect(story.log.warnings).toEqual(warnings)
  })

  test('says which edits stayed in a beta', async () => {
    const story = await released()
    await roll(story, 'v1.1.0', { changes: THREE })
    story.edit((body) => `Welcome.\n\n${remove('search')(body)}`)
    await push(story, 'v1.1.0-beta.1', { changes: THREE })
    story.theDraft.draft = false
    await push(story, 'v1.1.0', { changes: THREE })
    expect(story.log.notices).toEqual([expect.stringMatching(/beta\.1 .*1 deletion and 1 addition/)])
  })

  test.each([
    ['above', /^Hello\.[^]*CSV[^]*\n\nChecksums\.$/],
    ['opening-above', /^Hello\.\n\nChecksums\.$/],
  ])("with placement %s writes above another tool's text", async (placement, expected) => {
    const story = await released()
    story.draft('v1.1.0', 'Checksums.')
    const document = [{ kind: 'passage', key: 'narrative', markdown: 'Hello.' }, ...documentOf([csv])]
    const options = { config: { ...defaultConfig(), placement }, document }
    expect(stripMarkers((await push(story, 'v1.1.0', options)).body)).toMatch(expected)
    expect((await push(story, 'v1.1.0', options)).status).toBe('unchanged')
  })
})
