import type { Config } from '../config/config.ts'
import type { Change, ClassifiedChange } from '../model/change.ts'
import { findBreakage } from './breaking.ts'
import { readSignals, type Signals } from './signals.ts'
import { exclusionOf, mayExcludeByPath } from './config-rules.ts'
import { hasDependencyScope } from './dependency.ts'
import { mayShip } from './file-kinds.ts'
import type { Habits } from './model/guess.ts'
import { decideCategory, turnsOnFiles, type Decision } from './rules.ts'
import { holdsNoWork, marksRelease } from './release-commit.ts'
import { findReleaseNote } from './release-note.ts'
import { findTickets } from './tickets.ts'
import { noteFromAuthor, noteFromTitle } from './wording.ts'

const RELEASE: Decision = { category: 'chore', evidence: 'words', reason: 'it only marks a release' }

/** Decides what a change is, what its entry says, and whether it has one. `version` is the release's, if known. */
export function classifyChange(
  change: Change,
  config: Config,
  version?: string,
  projectName?: string,
  habits: Habits | null = null,
): ClassifiedChange {
  const signals = readSignals(change, config, projectName)
  const { title } = signals
  // The description of a release repeats its notes, with the breaking changes of others.
  const isRelease = marksRelease(title, change, version, projectName)
  const breakage = isRelease ? null : findBreakage(signals)
  const decision = isRelease ? RELEASE : decideCategory(signals, breakage !== null, habits)
  const written = isRelease ? null : findReleaseNote(signals)
  const declined = written?.kind === 'none' && breakage === null
  const classification: Omit<ClassifiedChange, Exclude<keyof Change, 'leftOut'>> = {
    category: decision.category,
    evidence: decision.evidence,
    reason: breakage ? `${decision.reason}; breaking by ${breakage.reason}` : decision.reason,
    unsure: decision.unsure === true && breakage === null,
    isLearnt: decision.isLearnt === true,
    folded: null,
    breaking: breakage !== null,
    migration: breakage?.migration ?? null,
    note: written?.kind === 'text' ? noteFromAuthor(written.markdown) : noteFromTitle(title, change),
    noteSource: written?.kind === 'text' ? 'author' : 'title',
    scope: hasDependencyScope(title) || title.scope?.toLowerCase() === decision.category ? null : title.scope,
    dependency: isRelease ? null : (signals.update?.bump ?? null),
    tickets: findTickets(change, config, title.text),
    leftOut:
      excluded(signals, config) ??
      (isRelease && holdsNoWork(change)
        ? "the release's own version bump"
        : declined
          ? 'its release note says NONE'
          : null),
  }
  // A spread that adds this many keys is some thirty times slower in Node 20.
  return Object.assign({}, change, classification)
}

/** Whether the files that are still unknown could change the outcome. To fetch them costs a request. */
export function needsFiles(change: Change, config: Config): boolean {
  if (change.files !== null && change.files.length >= change.fileCount) return false
  const signals = readSignals(change, config)
  if (excluded(signals, config) !== null || marksRelease(signals.title, change)) return false
  if (mayExcludeByPath(change, config)) return true
  return turnsOnFiles(signals) && !change.files?.some(({ path }) => mayShip(path))
}

/** What a maintainer decided in so many words. Only this can leave a breaking change out. */
function excluded({ change, configured, labels }: Signals, config: Config): string | null {
  const skip = [...configured, ...labels].find(({ meaning }) => meaning === 'skip')
  return change.leftOut ?? exclusionOf(change, config) ?? skip?.name ?? null
}
