import { configuredIndicators } from '../../classify/config-rules.ts'
import { readLabels } from '../../classify/labels.ts'
import { earliest } from '../../classify/meaning.ts'
import type { Config } from '../../config/config.ts'
import { EVIDENCE, type Category } from '../../model/category.ts'
import type { ClassifiedChange } from '../../model/change.ts'
import type { TrackedTicket } from './tracker.ts'

/** A ticket is evidence as an issue is. A sub-task, which has no telling type, goes by its parent's. */
export function informCategory(
  change: ClassifiedChange,
  chain: TrackedTicket[],
  config: Config,
): ClassifiedChange {
  if (!yieldsToTicket(change)) return change
  const [category] = chain.flatMap(
    ({ type, labels }) => categoryOf(type === null ? [] : [type], config) ?? categoryOf(labels, config) ?? [],
  )
  if (!category) return change
  // The earlier reason also says why the change is breaking.
  const reason = `the kind of its ticket${change.breaking ? `; otherwise ${change.reason}` : ''}`
  return { ...change, category, evidence: 'issue', reason, unsure: false }
}

/** The files show that users see nothing of a change, such as the tests for a story, which no ticket can tell. */
function yieldsToTicket({ evidence, category }: ClassifiedChange): boolean {
  if (evidence === 'files' || category === 'security' || category === 'dependencies') return false
  return EVIDENCE.indexOf(evidence) >= EVIDENCE.indexOf('issue')
}

function categoryOf(names: string[], config: Config): Category | undefined {
  const { configured, otherLabels } = configuredIndicators(names, null, config)
  const usual = readLabels(otherLabels.map((name) => name.replace(/^(?:user )?story$/i, 'feature')))
  return (earliest(configured) ?? earliest(usual))?.category
}
