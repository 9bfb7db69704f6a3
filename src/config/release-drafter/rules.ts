import type { Change } from '../../model/change.ts'
import type { Bump } from '../../model/release.ts'
import type { Config } from '../config.ts'
import { compileCategories, type CategoryRules } from './categories.ts'
import type { DrafterConfig } from './drafter-config.ts'
import { compileAutolabeler, compileReplacers } from './patterns.ts'
import { nextVersionsUsed, ownVersionVariables, fillVariables } from './variables.ts'

interface DrafterRules extends CategoryRules {
  labelsFor: (change: Change) => string[]
  replace: (markdown: string) => string
}

const compiled = new WeakMap<DrafterConfig, DrafterRules>()

/** The conditions and patterns of a release-drafter file, as functions. They are compiled once. */
export function drafterRules(drafter: DrafterConfig): DrafterRules {
  const rules = compiled.get(drafter) ?? compile(drafter)
  compiled.set(drafter, rules)
  return rules
}

function compile({ file }: DrafterConfig): DrafterRules {
  const categories = compileCategories(file)
  return {
    ...categories,
    needsFiles: categories.needsFiles || (file.autolabeler ?? []).some((rule) => rule.files?.length),
    labelsFor: compileAutolabeler(file.autolabeler),
    replace: compileReplacers(file.replacers),
  }
}

/** The change with the labels that the autolabeler would have put on it. */
export function autolabel<Labelled extends Change>(change: Labelled, config: Config): Labelled {
  const added = config.drafter ? drafterRules(config.drafter).labelsFor(change) : []
  return added.length > 0 ? { ...change, labels: [...change.labels, ...added] } : change
}

/** The bump that the file asks for. Null leaves it to what the changes call for. */
export function drafterBump(changes: Change[], config: Config): Bump | null {
  if (!config.drafter) return null
  const [fixed] = nextVersionsUsed(config.drafter.templates)
  return (
    fixed ?? drafterRules(config.drafter).bump?.(changes.filter(({ leftOut }) => leftOut === null)) ?? null
  )
}

/** The tag that `tag-template` gives a release that has none yet. */
export function drafterTag(version: string, config: Config): string | null {
  const templates = config.drafter?.templates
  if (!templates?.tag) return null
  const tag = fillVariables(templates.tag, ownVersionVariables(version, false, templates)).trim()
  return /^[^\s$]*\d[^\s$]*$/.test(tag) ? tag : null
}

/** The prefix of the tags that count, without its `v`. */
export const drafterTagPrefix = (config: Config): string | null => config.drafter?.tagPrefix ?? null
