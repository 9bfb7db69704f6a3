import { describe, expect, test } from '@jest/globals'
import { defaultConfig } from '../../src/config/config.ts'
import { load } from './files-in-memory.ts'

const OURS = 'sections: { title: Ours, labels: a }'
const DRAFTER = 'categories: [{ title: Drafter, labels: [a] }]'
const GITHUB = 'changelog: { categories: [{ title: GitHub, labels: [a] }] }'

const SEARCHED = [
  ['.github/draftwright.yml', OURS, ".github/draftwright.yml, in Draftwright's"],
  ['.github/draftwright.yaml', OURS, ".github/draftwright.yaml, in Draftwright's"],
  ['.github/release-drafter.yml', DRAFTER, ".github/release-drafter.yml, in release-drafter's"],
  ['.github/release-drafter.yaml', DRAFTER, ".github/release-drafter.yaml, in release-drafter's"],
  ['.github/release.yml', GITHUB, ".github/release.yml, in GitHub's"],
  ['.github/release.yaml', GITHUB, ".github/release.yaml, in GitHub's"],
  ['acme/.github@HEAD:.github/release-drafter.yml', DRAFTER, 'acme/.github:.github/release-drafter.yml'],
]

describe('the search', () => {
  test.each(SEARCHED.map(([path], at) => [path, at]))('%s wins over all that follow it', async (_, at) => {
    const { log } = await load(Object.fromEntries(SEARCHED.slice(at)))
    expect(log.infos[0]).toContain(SEARCHED[at][2])
  })

  test('one request looks for all of the repository’s files, and one for the owner’s', async () => {
    expect((await load({ '.github/release.yaml': GITHUB })).requests).toEqual(['acme/.github@HEAD:', ''])
  })

  test('with no file, the defaults apply and the log says so', async () => {
    const { config, log } = await load({})
    expect(config).toEqual(defaultConfig())
    expect(log).toMatchObject({ infos: [expect.stringContaining('no config file')], warnings: [] })
  })
})

describe('a named file', () => {
  test.each([
    ['ci/notes.yml', 'ci/notes.yml'],
    ['./ci/notes.yml', 'ci/notes.yml'],
    ['/ci/notes.yml', 'ci/notes.yml'],
    ['ci\\notes.yml', 'ci/notes.yml'],
    ['notes.yml', '.github/notes.yml'],
    ['../ci/notes.yml', 'ci/notes.yml'],
    ['file:notes.yml', '.github/notes.yml'],
    ['github:notes.yml', '.github/notes.yml'],
    ['notes.yml', 'acme/.github@HEAD:.github/notes.yml'],
    ['notes.yml@v2', 'acme/widget@v2:.github/notes.yml'],
    ['shared:notes.yml', 'acme/shared@HEAD:.github/notes.yml'],
    ['github:other/shared:/notes.yml@v2', 'other/shared@v2:notes.yml'],
    ['packages/@acme/notes.yml', 'packages/@acme/notes.yml'],
  ])('%s finds %s', async (name, path) => {
    const { config } = await load({ [path]: OURS, '.github/draftwright.yml': '' }, name)
    expect(config.sections).toMatchObject([{ title: 'Ours' }])
  })

  test.each([
    [OURS, 'Draftwright'],
    ['', 'Draftwright'],
    [DRAFTER, 'release-drafter'],
    ['{ "template": "$CHANGES" }', 'release-drafter'],
    [GITHUB, 'GitHub'],
  ])('%j is read in the format of %s', async (content, format) => {
    const { log } = await load({ 'notes.yml': content }, 'notes.yml')
    expect(log.infos[0]).toBe(`The config is notes.yml, in ${format}'s format.`)
  })

  test('a key of another tool in our own file is a mistake, not a change of format', async () => {
    await expect(load({ '.github/draftwright.yml': 'template: x' })).rejects.toThrow(
      'Did you mean "templates"?',
    )
  })

  test.each([
    ['ci/notes.yml', /ci\/notes.yml was not found. Give its path/],
    ['other/shared:notes.yml', /token .* can read other\/shared/],
  ])('%s is an error when it is missing, though another file is there', async (name, message) => {
    await expect(load({ '.github/draftwright.yml': OURS }, name)).rejects.toThrow(message)
  })
})
