import { isMaintenance } from '../model/category.ts'
import type { ClassifiedChange } from '../model/change.ts'
import type { Signals } from './signals.ts'
import { hasDependencyScope } from './dependency.ts'
import { categoryByFiles, fileKind, hasNoDocument, mayShip, touchesOnly } from './file-kinds.ts'
import { readLabels } from './labels.ts'
import { earliest, isCategory, meaningOf } from './meaning.ts'
import { featuresOf } from './model/features.ts'
import { guessCategory, type Habits } from './model/guess.ts'
import type { Features, Weights } from './model/regression.ts'
import { categoryInOtherLanguage } from './other-languages.ts'
import { securityEvidence } from './security.ts'

export type Decision = Pick<ClassifiedChange, 'category' | 'evidence' | 'reason' | 'isLearnt'> & {
  unsure?: boolean
}

type Rule = (signals: Signals) => Decision | null

const REMOVAL = /^remov\w+ (?!.{0,200}\b(?:unused|dead|redundant|unne\w+|duplicate|comments?|tests?)\b)/i
const ABOUT_DOCS =
  /^(?:improve|update|fix|correct|clarify|reorgani[sz]e|rewrite|migrate|expand|polish|add) (?:(?!and |for |to |in )[^\s,;]+ ){0,2}(?:docs|documentation)(?:$| (?:for|of|on|about|to|in) (?!.*\band\b))/i
/** A guess with less confidence is flagged as worth a look. */
const SURE_FROM = 0.6
/** What was learnt needs this much confidence to outrank a branch's name or a word in another language. */
const OUTRANKS_HINTS_FROM = 0.8

/** What the project or the author said. Strongest first. */
const STATEMENTS: Rule[] = [byConfig, byLabel, byBox, byPrefix, byIssue, byUpdate]
const HINTS: Rule[] = [byBranch, byOtherLanguage]

/** The first rule that applies decides. The model takes what is left, tuned by `habits` if there are any. */
export const decideCategory = (
  signals: Signals,
  breaking: boolean,
  habits: Habits | null,
  weights?: Weights,
): Decision =>
  sharpen(
    decideByRules(signals, breaking) ?? { ...byModel(signals, habits, weights), isLearnt: habits !== null },
    signals,
  )

/** The rules that outrank the model. Where a prefix and the files disagree, the model is asked. */
function decideByRules(signals: Signals, breaking: boolean): Decision | null {
  const stated = firstDecision(STATEMENTS, signals)
  const files = byFiles(signals)
  if (!stated) return byDocsTitle(signals) ?? (files ? null : byRevert(signals))
  // Whoever calls a change breaking says that users see it, whatever its files.
  if (!files || breaking || !yieldsToFiles(stated)) return stated
  const isOnlyCi = touchesOnly(signals.change, (path) => ['ci', 'changelog'].includes(fileKind(path)))
  return isOnlyCi && files.category === 'chore' ? files : null
}

/** What the model sees of a change, in training as in a release. */
export const modelFeatures = (signals: Signals): Features =>
  featuresOf(signals, decideByRules(signals, false) ?? byFiles(signals))

/** Whether the files have a say in the category. */
export function turnsOnFiles(signals: Signals): boolean {
  const stated = firstDecision(STATEMENTS, signals)
  return stated === null || yieldsToFiles(stated)
}

const yieldsToFiles = ({ evidence, category }: Decision): boolean =>
  evidence === 'prefix' && !isMaintenance(category)

function firstDecision(rules: readonly Rule[], signals: Signals): Decision | null {
  for (const rule of rules) {
    const decision = rule(signals)
    if (decision) return decision
  }
  return null
}

/** Most projects have no label or prefix for security fixes and deprecations, and file them under a wider one. */
function sharpen(decision: Decision, signals: Signals): Decision {
  const { category, evidence } = decision
  const isFromTitle = evidence === 'prefix' || evidence === 'words'
  if (isFromTitle && updatesNothingShipped(signals))
    return category === 'security'
      ? { category: 'dependencies', evidence, reason: 'it updates nothing that ships' }
      : decision
  if (evidence === 'config' || evidence === 'files' || category === 'security') return decision
  const reason = securityEvidence(signals, category)
  if (reason !== null) return { category: 'security', evidence, reason }
  const open =
    evidence === 'words' ||
    evidence === 'branch' ||
    (evidence === 'prefix' && (category === 'feature' || category === 'chore'))
  return open && /^(?:(?:soft[- ])?deprecates? |mark .{1,80} deprecated\b)/i.test(signals.title.text)
    ? { category: 'deprecation', evidence, reason: 'its title says that it deprecates something' }
    : decision
}

/** A flaw in the dependency of an example is none for users. The lock file may be that of a whole workspace. */
const updatesNothingShipped = ({ update, change }: Signals): boolean =>
  update !== null &&
  touchesOnly(change, (path) => fileKind(path) === 'lock' || !mayShip(path)) &&
  !touchesOnly(change, (path) => ['lock', 'changelog'].includes(fileKind(path)))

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

/** The bump of an action touches only CI, and is a dependency update all the same. */
function byUpdate({ update }: Signals): Decision | null {
  return update && { category: 'dependencies', evidence: 'words', reason: 'it updates a dependency' }
}

/** Mostly just evidence for the model, because many real fixes touch nothing else. */
function byFiles({ change }: Signals): Decision | null {
  const found = categoryByFiles(change)
  return found && { ...found, evidence: 'files' }
}

/** Doc comments stand in source files, so `Improve the C++ docs` touches more than documents. */
function byDocsTitle({ title, change }: Signals): Decision | null {
  const isAboutDocs =
    ABOUT_DOCS.test(title.text) && change.files?.some(({ path }) => fileKind(path) === 'docs')
  return isAboutDocs
    ? { category: 'docs', evidence: 'words', reason: 'its title and a file tell of docs' }
    : null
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

function byModel(signals: Signals, habits: Habits | null, weights?: Weights): Decision {
  const files = byFiles(signals)
  const { category, confidence, precedent } = guessCategory(
    signals,
    featuresOf(signals, files),
    habits,
    weights,
  )
  const prefix = isMaintenance(category) ? null : byPrefix(signals)
  if (prefix) return prefix
  // A branch called `fix/…` does not make news of a change to CI.
  const hint = files ? null : firstDecision(HINTS, signals)
  const fitsFiles = hint?.category !== 'docs' || !hasNoDocument(signals.change)
  if (hint && fitsFiles && (precedent === null || confidence < OUTRANKS_HINTS_FROM)) return hint

  const isBackedByFiles = files !== null && isMaintenance(category)
  // Words cannot tell whether anyone relied on what is removed.
  const mayHideRemoval = !files && isMaintenance(category) && REMOVAL.test(signals.title.text)
  const unsure = confidence < SURE_FROM || mayHideRemoval
  const ownReason = isBackedByFiles ? files.reason : unsure ? 'a guess from its words' : 'its words'
  return { category, evidence: isBackedByFiles ? 'files' : 'words', reason: precedent ?? ownReason, unsure }
}
