import { count, nameSome } from '../../text/phrases.ts'
import { isCalendar } from '../../versions/calendar.ts'
import type { ReleaseWorkflow } from './release-workflows.ts'
import type { Survey } from './survey.ts'

const MOST_NAMED = 6

const DEEDS: Record<ReleaseWorkflow['does'], string> = {
  draftwright: 'runs Draftwright',
  'release-drafter': 'runs release-drafter',
  drafts: 'makes drafts',
  publishes: 'publishes releases',
}

/** One line for each thing that was looked for. */
export function describeFindings({
  families,
  packages,
  versionFiles,
  workflows,
  configPaths,
}: Survey): string[] {
  const findings = {
    Tags: families.map(
      ({ latest, size }) =>
        `${count(size, isCalendar(latest) ? 'calendar version' : 'version')} up to ${latest.name}`,
    ),
    Packages: packages.flatMap(({ latest, folder }) =>
      folder === null ? [] : `${latest.prefix}${latest.v}* in ${folder}`,
    ),
    'Version files': versionFiles.map(({ path, version }) => `${path} (${version})`),
    'Release workflows': workflows.map(({ path, does }) => `${path} ${DEEDS[does]}`),
    Config: configPaths.map((path, at) => `${path} (${at === 0 ? 'followed' : 'not followed'})`),
  }
  return Object.entries(findings).map(([name, found]) => `${name}: ${nameSome(found, MOST_NAMED) || 'none'}`)
}
