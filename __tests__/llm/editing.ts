import { afterEach } from '@jest/globals'
import { configSchema } from '../../src/config/schema/root.ts'
import { editRelease } from '../../src/extras/llm/edit-release.ts'
import { printDocument } from '../../src/model/document.ts'
import { composeNotes } from '../../src/notes/compose.ts'
import { renderDocument } from '../../src/render/document.ts'
import { aRelease, aClassifiedChange, recordingLog } from '../support/builders.ts'
import { fakeModel, readAsked } from './fake-model.ts'

export const KEY = 'sk-very-secret'

export const someChanges = () =>
  ['Add CSV export', 'Support wildcards', 'Add a dark theme', 'Use the local time zone'].map((title, at) =>
    aClassifiedChange({
      pr: at + 1,
      title,
      body: `Why we did it: ${title}.`,
      category: at === 3 ? 'fix' : 'feature',
    }),
  )

export const aBreak = () =>
  aClassifiedChange({ pr: 9, title: 'Rename out', breaking: true, migration: 'Use `output` now.' })

export const everything = {
  write: ['highlights', 'entries', 'narrative', 'brief', 'categories'],
  translations: ['de'],
}

export const idsSent = ({ asked }) =>
  asked.flatMap(({ material }) => material.changes?.map(({ id }) => id) ?? [])

const servers = []
afterEach(() => Promise.all(servers.splice(0).map((server) => server.close())))

export async function contextFor({
  model = fakeModel(),
  path = '/v1',
  settings = {},
  config = {},
  editor = {},
} = {}) {
  const server = await model
  servers.push(server)
  const all = { 'editor-url': server.url + path, 'editor-model': 'small', 'editor-key': KEY, ...settings }
  return {
    server,
    config: configSchema.parse({ ...config, editor }),
    setting: (name) => all[name],
    log: recordingLog(),
  }
}

/** One run of the editor against a model of its own, with the notes as they would then read. */
export async function edit({
  changes = someChanges(),
  memory = null,
  previousNotes = null,
  ...options
} = {}) {
  const context = await contextFor(options)
  const release = aRelease({ changes })
  const edition = await editRelease(release, { ...context, memory, previousNotes })
  const print = (some, additions?) =>
    printDocument(renderDocument(composeNotes(some, context.config, additions), { links: 'short' }))
  const { requests } = context.server
  return {
    ...edition,
    notes: print(edition.release, edition.additions),
    plainNotes: print(release),
    warnings: context.log.warnings,
    infos: context.log.infos,
    requests,
    asked: requests.map(readAsked),
    sent: requests.map(({ text }) => text).join('\n'),
  }
}
