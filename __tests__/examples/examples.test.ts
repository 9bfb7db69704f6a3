// Each folder holds a short history, and the draft that a maintainer gets for it.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { draft } from '../../src/commands/draft.ts'
import { stripMarkers } from '../../src/merge/read-back.ts'
import { EXAMPLES, playExample } from '../support/example.ts'
import { beginStory } from '../support/story.ts'

const cases = readdirSync(EXAMPLES).flatMap((name) => ['api', 'clone'].map((source) => [name, source]))

test.each(cases)('%s, read from the %s', async (name, source) => {
  const story = await beginStory()
  const version = playExample(name, story)
  await draft(await story.project({ source }), {
    version,
    create: true,
    updatePublished: false,
    dryRun: false,
  })
  expect(`${stripMarkers(story.theDraft.body)}\n`).toBe(
    readFileSync(join(EXAMPLES, name, 'expected.md'), 'utf8'),
  )
})
