import { stringify } from 'yaml'
import { ACTION, PLACEHOLDER } from '../../model/address.ts'

/** Null once package.json names the repository. */
export const ADDRESS_ADVICE = ACTION.startsWith(PLACEHOLDER)
  ? `Replace ${PLACEHOLDER} with the repository that holds Draftwright's code.`
  : null

/** What starts the workflow, besides a person. */
export type Trigger =
  { kind: 'push'; tags: string[]; rollingBranch: string | null } | { kind: 'after'; workflows: string[] }

/** In GitHub's filters, these characters are wildcards. */
export const escapeFilter = (text: string): string => text.replace(/[\\*?+[\]!]/g, '\\$&')

const list = (items: string[]): string =>
  stringify(items, {
    collectionStyle: 'flow',
    defaultStringType: 'QUOTE_SINGLE',
    flowCollectionPadding: false,
    lineWidth: 0,
  }).trim()

export function writeWorkflow(trigger: Trigger): string {
  const follows = trigger.kind === 'after'
  const lines = [
    'name: Draftwright',
    '',
    'on:',
    ...eventLines(trigger),
    '  workflow_dispatch:',
    '    inputs:',
    '      version:',
    '        description: A tag, a version, or auto, patch, minor or major',
    '        default: auto',
    '',
    'permissions:',
    '  contents: write',
    '  pull-requests: read',
    '  issues: read',
    '',
    '# Two runs at once could each make a draft.',
    `concurrency: draftwright-\${{ ${follows ? 'github.event.workflow_run.head_branch || ' : ''}github.ref }}`,
    '',
    'jobs:',
    '  draft:',
    '    runs-on: ubuntu-latest',
    '    steps:',
    ...(ADDRESS_ADVICE ? [`      # ${ADDRESS_ADVICE}`] : []),
    `      - uses: ${ACTION}`,
    '        with:',
    '          version: ${{ inputs.version }}',
  ]
  return `${lines.join('\n')}\n`
}

function eventLines(trigger: Trigger): string[] {
  if (trigger.kind === 'after') {
    const workflows = list(trigger.workflows.map(escapeFilter))
    return ['  workflow_run:', `    workflows: ${workflows}`, '    types: [completed]']
  }
  const { tags, rollingBranch } = trigger
  const branches = rollingBranch === null ? [] : [`    branches: ${list([escapeFilter(rollingBranch)])}`]
  return ['  push:', ...branches, `    tags: ${list(tags)}`]
}
