// Plain data with likely defaults, so that a test states only what matters to it.
import { createHash } from 'node:crypto'
import type { Change, ClassifiedChange } from '../../src/model/change.ts'
import type { Commit, Issue, Person, PullRequest } from '../../src/model/history.ts'
import { shortSha } from '../../src/model/history.ts'
import type { Log } from '../../src/model/log.ts'
import type { Release } from '../../src/model/release.ts'
import type { Repository } from '../../src/model/repository.ts'

const DATE = '2026-01-05T12:00:00Z'

/** The same SHA for the same seed. */
export const aSha = (seed: string | number): string => createHash('sha1').update(String(seed)).digest('hex')

/** `aPerson('ada')`, `aPerson('dependabot', { bot: true })`, `aPerson(null, { name: 'Ada' })`. */
export function aPerson(login: string | null = 'ada', facts: Partial<Person> = {}): Person {
  return { login, name: login ?? 'Ada Lovelace', bot: false, ...facts }
}

export function aRepository(facts: Partial<Repository> = {}): Repository {
  const { owner = 'acme', name = 'widget' } = facts
  return { owner, name, url: `https://github.com/${owner}/${name}`, forge: 'github', ...facts }
}

/** Its SHA follows from its subject. */
export function aCommit(facts: Partial<Commit> = {}): Commit {
  const { subject = 'Add CSV export' } = facts
  return {
    sha: aSha(subject),
    parents: [],
    subject,
    body: '',
    author: { name: 'ada', email: 'ada@users.noreply.github.com', login: 'ada' },
    authoredAt: DATE,
    committedAt: DATE,
    ...facts,
  }
}

export function anIssue(facts: Partial<Issue> = {}): Issue {
  return { number: 12, title: '', body: '', author: null, labels: [], type: null, ...facts }
}

/** Squash-merged as the commit `aCommit({ subject: 'TITLE (#NUMBER)' })`. */
export function aPullRequest(facts: Partial<PullRequest> = {}): PullRequest {
  const { number = 1, title = 'Add CSV export', files = [] } = facts
  const subject = `${title} (#${number})`
  return {
    number,
    title,
    body: '',
    author: aPerson(),
    assignees: [],
    labels: [],
    baseBranch: 'main',
    branch: `topic-${number}`,
    fromFork: false,
    mergedAt: DATE,
    mergeCommit: { sha: aSha(subject), subject, authoredAt: DATE },
    messages: [title],
    files,
    fileCount: files?.length ?? 0,
    closes: [],
    reactions: 0,
    ...facts,
  }
}

/** Pull request #1 by @ada, or with `pr: null` a direct commit. `id`, `sha` and `commits` follow from `pr` and `title`. */
export function aChange(facts: Partial<Change> = {}): Change {
  const { pr = 1, title = 'Add CSV export', files = null } = facts
  const subject = pr === null ? title : `${title} (#${pr})`
  const { sha = aSha(subject) } = facts
  return {
    id: pr === null ? shortSha(sha) : `#${pr}`,
    pr,
    sha,
    commits: [aCommit({ sha, subject })],
    title,
    body: '',
    messages: [title],
    labels: [],
    branch: null,
    baseBranch: pr === null ? null : 'main',
    authors: [aPerson()],
    reviewers: [],
    closes: [],
    reactions: 0,
    files,
    fileCount: files?.length ?? 0,
    mergedAt: DATE,
    backport: null,
    leftOut: null,
    alreadyShipped: false,
    joins: null,
    ...facts,
  }
}

/** A feature whose note is its title. */
export function aClassifiedChange(facts: Partial<ClassifiedChange> = {}): ClassifiedChange {
  const change = aChange(facts)
  const { category = 'feature' } = facts
  return {
    ...change,
    category,
    evidence: 'label',
    reason: `label ${category}`,
    unsure: false,
    folded: null,
    breaking: false,
    migration: null,
    note: change.title,
    noteSource: 'title',
    scope: null,
    dependency: null,
    tickets: [],
    ...facts,
  }
}

/** acme/widget v1.1.0, after v1.0.0. `version` and `prerelease` follow from `tag`. */
export function aRelease(facts: Partial<Release> = {}): Release {
  const { tag = 'v1.1.0' } = facts
  const version = /\d+\.\d+.*/.exec(tag)?.[0] ?? tag
  return {
    repository: aRepository(),
    tag,
    version,
    tagExists: true,
    prerelease: version.includes('-'),
    head: aSha(tag),
    date: DATE.slice(0, 10),
    previousTag: 'v1.0.0',
    previousReason: 'it is the highest version below this one',
    lastStable: 'v1.0.0',
    bump: 'minor',
    bumpedBy: [],
    nextVersion: '1.1.0',
    changes: [],
    newcomers: [],
    ...facts,
  }
}

export interface RecordingLog extends Log {
  steps: string[]
  infos: string[]
  notices: string[]
  warnings: string[]
}

export function recordingLog(): RecordingLog {
  const log: RecordingLog = {
    steps: [],
    infos: [],
    notices: [],
    warnings: [],
    progress: (message) => void log.steps.push(message),
    info: (message) => void log.infos.push(message),
    notice: (message) => void log.notices.push(message),
    warn: (message) => void log.warnings.push(message),
  }
  return log
}
