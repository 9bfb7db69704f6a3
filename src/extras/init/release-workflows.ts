import { isRecord } from '../../config/tidy.ts'
import { parseYamlFile } from '../../config/yaml-file.ts'
import { DraftwrightError } from '../../model/errors.ts'
import type { Files } from '../prepare/plan.ts'

/** A workflow that has a hand in releases. */
export interface ReleaseWorkflow {
  path: string
  /** What `workflow_run` calls it. */
  name: string
  runsOnTags: boolean
  does: Deed
}

/** When a workflow does several, the first counts: one that drafts and later publishes leaves a draft to fill. */
const DEEDS = ['draftwright', 'release-drafter', 'drafts', 'publishes'] as const
type Deed = (typeof DEEDS)[number]

type Keys = Record<string, unknown>

export const WORKFLOWS_FOLDER = '.github/workflows'
const GORELEASER_PATHS = ['.goreleaser.yml', '.goreleaser.yaml', 'goreleaser.yml', 'goreleaser.yaml']

/** Actions that make a release, each with the input that keeps it a draft. */
const DRAFT_INPUTS = new Map([
  ['softprops/action-gh-release', 'draft'],
  ['ncipollo/release-action', 'draft'],
  ['actions/create-release', 'draft'],
  ['taiki-e/create-gh-release-action', 'draft'],
  ['marvinpinto/action-automatic-releases', 'draft'],
  ['svenstaro/upload-release-action', 'draft'],
  ['tauri-apps/tauri-action', 'releaseDraft'],
])

export function findReleaseWorkflows(paths: string[], files: Files): ReleaseWorkflow[] {
  const parsed = new Map(paths.map((path) => [path, readKeys(path, files)]))
  const goreleaserDrafts = GORELEASER_PATHS.some((path) => isOn(keysOf(readKeys(path, files).release).draft))
  return [...parsed].flatMap(([path, workflow]) => {
    const jobs = jobsOf(workflow)
    const calledJobs = jobs.flatMap(({ uses }) => jobsOf(parsed.get(textOf(uses).replace('./', '')) ?? {}))
    const deeds = [...jobs, ...calledJobs]
      .flatMap(({ steps }) => [steps].flat())
      .map((step) => deedOf(keysOf(step), goreleaserDrafts))
    const does = DEEDS.find((deed) => deeds.includes(deed))
    const events = eventsOf(workflow)
    // One that is only called counts for its caller, and one that follows a release does not make it.
    const onlyFollows = Object.keys(events).every((event) => event === 'workflow_call' || event === 'release')
    if (!does || (onlyFollows && does !== 'draftwright')) return []
    return [{ path, name: textOf(workflow.name) || path, runsOnTags: runsOnTags(events), does }]
  })
}

function deedOf(step: Keys, goreleaserDrafts: boolean): Deed | null {
  const action = textOf(step.uses).replace(/@.*/s, '').toLowerCase()
  const inputs = keysOf(step.with)
  const script = textOf(step.run).replace(/^[ \t]*#.*/gm, '')
  const draftInput = DRAFT_INPUTS.get(action)
  const makes = (isDraft: boolean): Deed => (isDraft ? 'drafts' : 'publishes')

  if (action.endsWith('/draftwright')) return (inputs.command ?? 'draft') === 'draft' ? 'draftwright' : null
  if (action.endsWith('/release-drafter')) return 'release-drafter'
  if (draftInput) return makes(isOn(inputs[draftInput]))
  if (/\bgh release create\b/.test(script)) return makes(hasDraftFlag(script))
  const command = action === 'goreleaser/goreleaser-action' ? `goreleaser ${textOf(inputs.args)}` : script
  if (/\bgoreleaser release\b/.test(command) && !command.includes('--snapshot'))
    return makes(goreleaserDrafts || hasDraftFlag(command))
  return script.includes('electron-builder') && /(?:--publish|-p)[ =](?:always|onTag)/.test(script)
    ? 'drafts'
    : null
}

function runsOnTags(events: Keys): boolean {
  const filters = Object.keys(keysOf(events.push))
  const hasFilter = (kind: string): boolean => filters.some((filter) => filter.startsWith(kind))
  return 'push' in events && (hasFilter('tags') || !hasFilter('branches'))
}

function eventsOf({ on }: Keys): Keys {
  return isRecord(on) ? on : Object.fromEntries([on].flat().map((event) => [textOf(event), null]))
}

/** A file that GitHub cannot read either makes no release. */
function readKeys(path: string, files: Files): Keys {
  try {
    return keysOf(parseYamlFile(path, Buffer.from(files.read(path) ?? '')).data)
  } catch (error) {
    if (error instanceof DraftwrightError) return {}
    throw error
  }
}

const jobsOf = (workflow: Keys): Keys[] => Object.values(keysOf(workflow.jobs)).map(keysOf)
const keysOf = (value: unknown): Keys => (isRecord(value) ? value : {})
const textOf = (value: unknown): string => (typeof value === 'string' ? value : '')
const hasDraftFlag = (command: string): boolean => /\s--draft\b(?!=false)/.test(command)

/** An expression counts, since it is sometimes true. */
const isOn = (value: unknown): boolean => value === true || /^true$|\$\{\{/.test(textOf(value))
