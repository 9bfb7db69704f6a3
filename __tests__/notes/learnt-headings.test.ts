import { expect, test } from '@jest/globals'
import { defaultConfig } from '../../src/config/config.ts'
import { composeNotes } from '../../src/notes/compose.ts'
import { aClassifiedChange, aRelease } from '../support/builders.ts'

test('learnt headings give the titles and the order, between breaking changes and the folds', () => {
  const kinds = ['feature', 'fix', 'performance', 'deprecation', 'chore'].map((category) => ({ category }))
  const changes = [...kinds, { breaking: true }].map((facts, at) =>
    aClassifiedChange({ pr: at + 1, ...facts }),
  )
  const headings = Object.entries({
    chore: 'Internal',
    fix: 'Fixed',
    feature: 'Added',
    performance: 'Added',
    breaking: 'Removed',
  })
  const release = aRelease({ changes, headings: headings.map(([category, title]) => ({ category, title })) })
  expect(
    composeNotes(release, defaultConfig()).sections.map(({ title, entries }) => [title, entries.length]),
  ).toEqual([
    ['Removed', 1],
    ['Fixed', 1],
    ['Added', 2],
    ['Deprecations', 1],
    ['Internal', 1],
  ])
})
