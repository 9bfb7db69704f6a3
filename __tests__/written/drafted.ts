import { preview } from '../../src/commands/preview.ts'
import { printDocument } from '../../src/model/document.ts'
import { renderDocument } from '../../src/render/document.ts'
import { printManifest } from '../../src/render/manifest.ts'
import { readNotes } from '../support/notes.ts'
import type { ProjectOptions } from '../support/project.ts'
import { beginStory, type Story } from '../support/story.ts'

/** A project that has released v1.0.0 with these files. */
export async function released(files: Record<string, string> = {}): Promise<Story> {
  const story = await beginStory()
  story.commit('Lay out the project', { files: { 'src/main.js': '\n', ...files } })
  story.release('v1.0.0')
  return story
}

/** The files of a change that does some work, and writes these too. */
export const work = (name: string | number, files: Record<string, string | null> = {}) => ({
  files: { [`src/part-${name}.js`]: `${name}\n`, ...files },
})

/** The notes and the manifest of a tag, or by default of what is not released yet. */
export async function drafted(story: Story, source: ProjectOptions['source'] = 'api', range?: string) {
  const { notes } = await preview(await story.project({ source }), { range, paths: [], withChecks: false })
  const manifest = JSON.parse(printManifest(notes.release))
  return {
    ...readNotes(printDocument(renderDocument(notes, { links: 'short' }))),
    bump: manifest.bump,
    change: (id: string) => manifest.changes.find((change: { id: string }) => change.id === id),
  }
}
