import { loadExtra } from '../extras/load.ts'
import type { Prose } from '../model/prose.ts'
import type { Release } from '../model/release.ts'
import { orWarn } from '../model/log.ts'
import { composeNotes } from '../notes/compose.ts'
import type { Notes } from '../notes/notes.ts'
import { githubNotesProse } from '../render/github-notes.ts'
import { submoduleProse } from './submodules.ts'
import type { Project } from './project.ts'

/** What the language model is told, beyond the changes. */
interface LlmHistory {
  /** What it answered in earlier runs. */
  memory: string | null
  previousNotes: string | null
}

export interface AssembledNotes {
  notes: Notes
  /** The language model's, to store for the next run. */
  memory: string | null
  /** Names what a model wrote. */
  byModel: string[]
}

/** Lays the release out, with whatever the config adds to the list. */
export async function assembleNotes(
  project: Project,
  release: Release,
  llmHistory: LlmHistory = { memory: null, previousNotes: null },
): Promise<AssembledNotes> {
  const { setting, log } = project
  const config = await project.config()
  const edit = async () => {
    const { editRelease } = await loadExtra.llm()
    return editRelease(release, { config, setting, log, ...llmHistory })
  }
  const [edited, submodules, generated] = await Promise.all([
    setting('editor-model') || setting('editor-url') ? edit() : null,
    submoduleProse(project, release),
    config['github-notes']
      ? orWarn(githubNotes(project, release), log, "GitHub's own notes are not appended")
      : null,
  ])
  const prose = [...(edited?.additions.prose ?? []), ...submodules, ...(generated ?? [])]
  return {
    notes: composeNotes(edited?.release ?? release, config, {
      prose,
      foldList: edited?.additions.foldList ?? false,
    }),
    memory: edited?.memory ?? null,
    byModel: edited?.written ?? [],
  }
}

async function githubNotes({ github }: Project, release: Release): Promise<Prose[]> {
  if (!github) return []
  // It saves nothing, although it is a POST.
  const { body } = await github.rest<{ body: string }>('POST /repos/{owner}/{repo}/releases/generate-notes', {
    tag_name: release.tag,
    ...(!release.tagExists && { target_commitish: release.head }),
    ...(release.previousTag !== null && { previous_tag_name: release.previousTag }),
  })
  return [githubNotesProse(body, github.repository)]
}
