import { stringify } from 'yaml'
import type { Config } from '../../config/config.ts'
import { packageNameOf } from '../../manifests/package-folder.ts'
import { unique } from '../../text/collections.ts'
import { joinWithAnd } from '../../text/phrases.ts'
import { WORKFLOWS_FOLDER, type ReleaseWorkflow } from './release-workflows.ts'
import type { Survey } from './survey.ts'
import { ADDRESS_ADVICE, escapeFilter, writeWorkflow, type Trigger } from './workflow.ts'

interface Proposal {
  /** Text by path. */
  files: Map<string, string>
  /** What is left for a person to do. */
  advice: string[]
}

const WORKFLOW_PATH = `${WORKFLOWS_FOLDER}/draftwright.yml`
const CONFIG_PATH = '.github/draftwright.yml'

/** `config` is null where the one that is there has mistakes. */
export function propose(survey: Survey, config: Config | null): Proposal {
  const parts = [proposeWorkflow(survey), proposeConfig(survey, config)]
  return {
    files: new Map(parts.flatMap(({ files }) => [...files])),
    advice: parts.flatMap(({ advice }) => advice),
  }
}

function proposeWorkflow(survey: Survey): Proposal {
  const { workflows } = survey
  if (workflows.some(({ does, path }) => does === 'draftwright' && path !== WORKFLOW_PATH))
    return { files: new Map(), advice: [] }
  const isNew = !workflows.some(({ does }) => does === 'draftwright')
  return {
    files: new Map([[WORKFLOW_PATH, writeWorkflow(chooseTrigger(survey))]]),
    advice: [...workflows.map(adviceOn), isNew ? ADDRESS_ADVICE : null].filter((line) => line !== null),
  }
}

function chooseTrigger({ workflows, families, defaultBranch }: Survey): Trigger {
  // To start on the tag as well would race that workflow, and leave two releases of one tag.
  const makers = workflows.filter(
    ({ does, runsOnTags }) => runsOnTags && (does === 'drafts' || does === 'publishes'),
  )
  if (makers.length > 0) return { kind: 'after', workflows: unique(makers.map(({ name }) => name)) }

  const prefixes = unique(families.map(({ latest }) => escapeFilter(latest.prefix)))
  const [prefix = ''] = prefixes
  const spellings = unique(['v', '', ...families.map(({ latest }) => latest.v)])
  // A monorepo gains packages, and a tag that is no version is skipped anyway.
  const tags = prefixes.length > 1 ? ['**'] : spellings.map((v) => `${prefix}${v}[0-9]*`)
  const rolls = workflows.some(({ does }) => does === 'release-drafter')
  return { kind: 'push', tags, rollingBranch: rolls ? (defaultBranch ?? 'main') : null }
}

function adviceOn({ path, does, runsOnTags }: ReleaseWorkflow): string | null {
  if (does === 'release-drafter')
    return `Remove release-drafter from ${path}, or the two will write over each other.`
  if (does === 'publishes')
    return `Have ${path} leave its release as a draft: a published release's notes are left alone.`
  if (does === 'drafts' && !runsOnTags)
    return `No tag starts ${path}, so add Draftwright there as a step after the one that makes the draft, with that draft's tag as "version".`
  return null
}

function proposeConfig({ packages, configPaths: [existing] }: Survey, config: Config | null): Proposal {
  const known = Object.keys(config?.packages ?? {}).map(packageNameOf)
  const unlisted = packages.filter(
    ({ needsConfig, latest }) => needsConfig && !known.includes(packageNameOf(latest.prefix)),
  )
  if (unlisted.length === 0) return { files: new Map(), advice: [] }
  const folders = Object.fromEntries(unlisted.map(({ latest, folder }) => [latest.prefix || 'v', folder]))
  if (existing === undefined && !config?.drafter) {
    const text = `# Tag prefixes, each with the paths that its releases ship.\n${stringify({ packages: folders })}`
    const advice = `Check ${CONFIG_PATH}: changes outside the paths that it names are not listed.`
    return { files: new Map([[CONFIG_PATH, text]]), advice: [advice] }
  }
  const cost = existing?.includes('draftwright')
    ? ''
    : ' That file would replace the config that is followed now.'
  const pairs = joinWithAnd(Object.entries(folders).map(([prefix, folder]) => `"${prefix}: ${folder}"`))
  return {
    files: new Map(),
    advice: [`To list only a package's own changes, put ${pairs} under "packages" in ${CONFIG_PATH}.${cost}`],
  }
}
