import type { TargetRequest } from '../pipeline/choose-target.ts'
import type { Project } from '../pipeline/project.ts'
import { BUMP_WORDS } from '../versions/next.ts'
import { parseTag, tagRef } from '../versions/tag.ts'
import { branchOf, dispatchedVersion, tagOf, type WorkflowEvent } from './event.ts'

/** What an event asks to have drafted, or why it asks for nothing. */
export type Trigger = (TargetRequest & { releaseId?: number; isPushed?: boolean }) | { skip: string }

export async function readTrigger(
  project: Project,
  event: WorkflowEvent,
  given: string | undefined,
  dryRun: boolean,
): Promise<Trigger> {
  const { name, payload, ref } = event
  const typed = given ?? dispatchedVersion(event)
  // Where the event has a tag, `auto` means that tag.
  const version = typed?.toLowerCase() === 'auto' ? undefined : typed
  if (payload.deleted || name === 'delete')
    return { skip: `${ref.replace(/^refs\/\w+\//, '') || 'The ref'} was deleted` }
  if (name === 'workflow_run') return afterWorkflow(project, event, version)
  if (name === 'release' && payload.release) return forRelease(event, payload.release, version)

  const tag = tagOf(ref)
  if (tag && version === undefined) return forTag(tag)
  const branch = branchOf(ref)
  if (!tag && (branch === null || name === 'merge_group') && !dryRun) {
    return { skip: `a ${name} event is for commits that have not landed. Set dry-run to preview their notes` }
  }
  const isBump = typed === undefined || BUMP_WORDS.some((word) => word === typed.toLowerCase())
  return {
    version,
    rolling: branch !== null && (name === 'workflow_dispatch' ? typed === undefined : isBump),
  }
}

function forTag(tag: string): Trigger {
  return parseTag(tag) ? { version: tag, isPushed: true } : { skip: `the tag ${tag} is not a version` }
}

function forRelease(
  { payload }: WorkflowEvent,
  release: NonNullable<WorkflowEvent['payload']['release']>,
  version: string | undefined,
): Trigger {
  if (payload.action === 'deleted') return { skip: `the release ${release.tag_name} was deleted` }
  if (version !== undefined) return { version }
  if (!parseTag(release.tag_name)) return { skip: `the tag ${release.tag_name} is not a version` }
  const target = release.target_commitish
  return {
    version: release.tag_name,
    releaseId: release.id,
    ...(target && { head: { revision: target, branch: null } }),
  }
}

async function afterWorkflow(
  { history }: Project,
  { payload, repository }: WorkflowEvent,
  version: string | undefined,
): Promise<Trigger> {
  const run = payload.workflow_run
  // A fork's branch can carry the name of a tag, and this run holds a token that writes.
  if (run?.event !== 'push' || run.head_repository?.full_name.toLowerCase() !== repository.toLowerCase()) {
    return { skip: 'the workflow that ended was not started by a push in this repository' }
  }
  if (run.conclusion !== 'success') return { skip: 'the workflow that ended did not succeed' }
  const pushed = run.head_branch ?? ''
  if (version !== undefined) return { version, head: { revision: run.head_sha, branch: run.head_branch } }
  const [sha] = await history.resolve([tagRef(pushed)])
  return sha === run.head_sha ? forTag(pushed) : { skip: 'the workflow that ended was not for a tag' }
}
