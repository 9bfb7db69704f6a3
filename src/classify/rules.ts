import { isMaintenance } from '../model/category.ts'
import type { ClassifiedChange } from '../model/change.ts'
import type { Signals } from './signals.ts'
import { hasDependencyScope } from './dependency.ts'
import { categoryByFiles } from './file-kinds.ts'
import { readLabels } from './labels.ts'
import { earliest, isCategory, meaningOf } from './meaning.ts'
import { guessCategory } from './model/guess.ts'
import { categoryInOtherLanguage } from './other-languages.ts'
import { findReleaseNote } from './release-note.ts'
import { securityEvidence } from './security.ts'

export type Decision = Pick<ClassifiedChange, 'category' | 'evidence' | 'reason'> & { unsure?: boolean }

type Rule = (signals: Signals) => Decision | null

const REMOVAL = /^remov\w+ (?!.{0,200}\b(?:unused|dead|redundant|unne\w+|duplicate|comments?|tests?)\b)/i

const ABOVE_FILES: Rule[] = [byConfig, byLabel, byBox, byPrefix, byIssue, byUpdate]
const FROM_FILES: Rule[] = [byFiles, byRevert, byBranch, byOtherLanguage]

/** Climbs down the ladder of evidence until a rung decides. */
export const decideCategory = (signals: Signals, breaking: boolean): Decision =>
  sharpen(decideByRules(signals, breaking) ?? byWords(signals), signals)

/** Every rung but the last, which is the model's. */
export function decideByRules(signals: Signals, breaking: boolean): Decision | null {
  const stated = firstDecision(ABOVE_FILES, signals)
  // Whoever calls a change breaking says that users see it, whatever its files.
  const overruled = stated && !breaking && yieldsToFiles(stated) ? byFiles(signals) : null
  return overruled ?? stated ?? firstDecision(FROM_FILES, signals)
}

/** Whether the files have a say in the category. */
export function turnsOnFiles(signals: Signals): boolean {
  const stated = firstDecision(ABOVE_FILES, signals)
  return stated === null || yieldsToFiles(stated)
}

const yieldsToFiles = ({ evidence, category }: Decision): boolean =>
  evidence === 'prefix' && !isMaintenance(category)

function firstDecision(rungs: readonly Rule[], signals: Signals): Decision | null {
  for (const rung of rungs) {
    const verdict = rung(signals)
    if (verdict) return verdict
  }
  return null
}

/** Most projects have no label or prefix for security fixes and deprecations, and file them under a wider one. */
function sharpen(verdict: Decision, signals: Signals): Decision {
  const { category, evidence } = verdict
  if (evidence === 'config' || evidence === 'files' || category === 'security') return verdict
  const sign = securityEvidence(signals, category)
  if (sign !== null) return { category: 'security', evidence, reason: sign }
  const open =
    evidence === 'words' || (evidence === 'prefix' && (category === 'feature' || category === 'chore'))
  return open && /^(?:(?:soft[- ])?deprecates? |mark .{1,80} deprecated\b)/i.test(signals.title.text)
    ? { category: 'deprecation', evidence, reason: 'its title says that it deprecates something' }
    : verdict
}

function byConfig({ configured }: Signals): Decision | null {
  const sign = earliest(configured)
  return sign && { category: sign.category, evidence: 'config', reason: sign.name }
}

function byLabel({ labels }: Signals): Decision | null {
  const sign = earliest(labels)
  return sign && { category: sign.category, evidence: 'label', reason: sign.name }
}

function byBox({ boxes }: Signals): Decision | null {
  const sign = earliest(boxes)
  return sign && { category: sign.category, evidence: 'checkbox', reason: `ticked box "${sign.name}"` }
}

function byPrefix({ title, update }: Signals): Decision | null {
  if (!title.prefix) return null
  const { name, category } = title.prefix
  if (title.reverts && !isMaintenance(category))
    return { category: 'fix', evidence: 'prefix', reason: 'it reverts released work' }
  if (title.scope?.toLowerCase() === 'ci' && !isMaintenance(category) && category !== 'security')
    return { category: 'chore', evidence: 'prefix', reason: `prefix ${name}(ci)` }
  // `feat(deps)` is the author's word that this update is news.
  if (hasDependencyScope(title) && (category === 'fix' || isMaintenance(category)))
    return { category: 'dependencies', evidence: 'prefix', reason: `prefix ${name}(${title.scope ?? ''})` }
  if (update && category === 'chore')
    return { category: 'dependencies', evidence: 'prefix', reason: `prefix ${name}, on a dependency update` }
  return { category, evidence: 'prefix', reason: `prefix ${name}` }
}

function byIssue({ change }: Signals): Decision | null {
  const signs = change.closes.flatMap(({ number, type, labels }) => {
    const typed = meaningOf(type ?? '')
    return isCategory(typed)
      ? { name: `closes #${number}, of type ${type ?? ''}`, meaning: typed }
      : readLabels(labels).map(({ name, meaning }) => ({
          name: `closes #${number}, labelled ${name}`,
          meaning,
        }))
  })
  const sign = earliest(signs)
  return sign && { category: sign.category, evidence: 'issue', reason: sign.name }
}

/** Before the files, since the bump of an action touches only CI and is a dependency update all the same. */
function byUpdate({ update }: Signals): Decision | null {
  return update && { category: 'dependencies', evidence: 'words', reason: 'it updates a dependency' }
}

function byFiles({ change }: Signals): Decision | null {
  const found = categoryByFiles(change)
  return found && { ...found, evidence: 'files' }
}

function byRevert({ title }: Signals): Decision | null {
  const reverts = title.reverts || /^(?:partially )?revert\b/i.test(title.text)
  return reverts ? { category: 'fix', evidence: 'words', reason: 'it reverts earlier work' } : null
}

/** `fix/crash`, `fix-crash`, `ada/fix/crash`. Only some words count before a hyphen: `build-cache` is a topic. */
function byBranch({ change: { branch } }: Signals): Decision | null {
  if (branch === null) return null
  const folders = branch.split('/')
  const word = /^(?:feat|feature|fix|bugfix|hotfix|perf|docs|chore|refactor)(?=[-_])/i.exec(
    folders.pop() ?? '',
  )
  const category = [...folders, ...(word ?? [])]
    .map((name) => (/^(?:dependabot|renovate)$/.test(name) ? 'dependencies' : meaningOf(name)))
    .find(isCategory)
  return category ? { category, evidence: 'branch', reason: `branch ${branch}` } : null
}

function byOtherLanguage({ title }: Signals): Decision | null {
  const category = categoryInOtherLanguage(title.text)
  return category && { category, evidence: 'words', reason: 'its words' }
}

function byWords(signals: Signals): Decision {
  // Whoever writes a release note means users to read it.
  const guess = guessCategory(signals, findReleaseNote(signals)?.kind === 'text')
  const { category } = guess
  // Words cannot tell whether anyone relied on what is removed.
  const unsure = guess.unsure || (isMaintenance(category) && REMOVAL.test(signals.title.text))
  return { category, evidence: 'words', reason: unsure ? 'a guess from its words' : 'its words', unsure }
}
