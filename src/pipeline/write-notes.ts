import type { Prose } from '../model/prose.ts'
import type { Release } from '../model/release.ts'
import { orWarn } from '../model/log.ts'
import { composeNotes } from '../notes/compose.ts'
import type { Notes } from '../notes/notes.ts'
import { applyChangelogWording, changelogPaths } from '../changelog/prepared-wording.ts'
import { decodeText } from '../text/decode.ts'
import { ignoreUnhandled } from '../text/promises.ts'
import { describeRelease, packageFolder, type OpenRange } from './collect-release.ts'
import { submoduleProse } from './submodules.ts'
import type { Project } from './project.ts'

/** What the editor goes by, beyond the changes. */
export interface EditorContext {
  /** What it answered in earlier runs. */
  memory: string | null
  previousNotes: string | null
}

export interface WrittenNotes {
  notes: Notes
  /** The editor's, to store for the next run. */
  memory: string | null
  /** Names what a model wrote. */
  byModel: string[]
}

/** The release, in the words that people gave its changes in the changelog. */
export async function describeWithWording(project: Project, range: OpenRange): Promise<Release> {
  const changelog = ignoreUnhandled(readChangelog(project, range))
  const release = await describeRelease(project, range)
  return applyChangelogWording(release, await changelog)
}

async function readChangelog({ config, history }: Project, range: OpenRange): Promise<string> {
  const paths = changelogPaths(await config, await packageFolder(range))
  const files = await history.readFiles(range.head.sha, paths)
  const bytes = paths.map((path) => files.get(path)).find(Boolean)
  return bytes ? decodeText(bytes).text : ''
}

/** Lays the release out, with whatever the config adds to the list. */
export async function writeNotes(
  project: Project,
  release: Release,
  editorContext: () => EditorContext,
): Promise<WrittenNotes> {
  const { setting, log } = project
  const config = await project.config
  const edit = async () => {
    const { editRelease } = await import('../extras/llm/edit-release.ts')
    return editRelease(release, { config, setting, log, ...editorContext() })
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
  const [{ body }, { githubNotesProse }] = await Promise.all([
    // It saves nothing, although it is a POST.
    github.rest<{ body: string }>('POST /repos/{owner}/{repo}/releases/generate-notes', {
      tag_name: release.tag,
      ...(!release.tagExists && { target_commitish: release.head }),
      ...(release.previousTag !== null && { previous_tag_name: release.previousTag }),
    }),
    import('../render/github-notes.ts'),
  ])
  return [githubNotesProse(body, github.repository)]
}
