import type { Change } from '../model/change.ts'
import { personKey, type Commit, type PullRequest } from '../model/history.ts'
import { uniqueBy } from '../text/collections.ts'
import type { PullKnowledge } from './group.ts'
import { splitNumber } from './landing.ts'
import { fingerprint, type Traced } from './origin.ts'
import { authorsOf, type Accounts } from './people.ts'
import { shaIndex } from './sha-index.ts'
import { areSimilarTitles } from './titles.ts'

/** Gives a function that finds, among `commits`, those that a change was copied from. */
export function sourceFinder(commits: readonly Commit[]): (traced: Traced) => Commit[] {
  const bySha = shaIndex(commits.map((commit) => [commit.sha, commit]))
  const byPrint = new Map(commits.map((commit) => [fingerprint(commit), commit]))
  return ({ change, origin }) => {
    const picked = origin.shas.flatMap((sha) => bySha(sha) ?? [])
    const twins = change.commits.flatMap((commit) => byPrint.get(fingerprint(commit)) ?? [])
    return picked.length > 0 || twins.length < change.commits.length ? picked : twins
  }
}

/** Makes each backport read as its original. One that copies several pull requests becomes a change for each. */
export function readAsOriginals(
  traced: Traced[],
  sources: readonly Commit[],
  knowledge: PullKnowledge,
  accounts: Accounts,
): Traced[] {
  const sourcesOf = sourceFinder(sources)
  const bySha = new Map(sources.map((commit) => [commit.sha, commit]))
  const byLanding = new Map([...knowledge.pulls.values()].map((pull) => [pull.mergeCommit?.sha, pull]))
  const numbered = (numbers: readonly (number | null)[]): PullRequest[] =>
    numbers.flatMap((number) => knowledge.pulls.get(number ?? 0) ?? [])

  function originalsOf({ change, origin }: Traced, copied: Commit[]): PullRequest[] {
    const clues = [
      numbered(origin.named),
      copied.flatMap(
        ({ sha }) => byLanding.get(sha) ?? numbered(knowledge.associations.get(sha) ?? []).slice(0, 1),
      ),
      numbered([origin.hinted]).filter((pull) => isCopyOf(change, pull)),
    ]
    const others = clues.map((pulls) => pulls.filter(({ number }) => number !== change.pr))
    return uniqueBy(others.find((pulls) => pulls.length > 0) ?? [], ({ number }) => number)
  }

  return traced.flatMap((each) => {
    const { change, origin } = each
    const copied = change.leftOut === null ? sourcesOf(each) : []
    const originals = change.leftOut === null ? originalsOf(each, copied) : []
    const [source] = copied
    if (originals.length === 0) {
      // A bot's backport of a direct commit keeps its own number, for want of another.
      const isBotCopy = source && change.authors.every((author) => author.bot)
      return isBotCopy
        ? {
            origin,
            change: {
              ...change,
              title: splitNumber(source.subject).title,
              authors: authorsOf([source], null, accounts),
            },
          }
        : each
    }
    return originals.map((pull, at) => ({
      origin: { ...origin, named: [pull.number], shas: originals.length > 1 ? [] : origin.shas },
      change: adopt(
        { ...change, commits: at === 0 ? change.commits : [] },
        pull,
        bySha.get(pull.mergeCommit?.sha ?? ''),
        accounts,
      ),
    }))
  })
}

function isCopyOf({ title, commits }: Change, pull: PullRequest): boolean {
  const { mergeCommit } = pull
  return (
    areSimilarTitles(title, pull.title) ||
    (mergeCommit !== null &&
      (areSimilarTitles(title, mergeCommit.subject) ||
        commits.some(({ authoredAt }) => authoredAt === mergeCommit.authoredAt)))
  )
}

function adopt(copy: Change, pull: PullRequest, landing: Commit | undefined, accounts: Accounts): Change {
  // A pick by hand keeps the original's signatures; a backport pull request has those of whoever opened it.
  const byHand = copy.pr === null ? copy.commits : []
  const signed = landing?.parents.length === 1 ? [landing] : byHand
  const authors = uniqueBy(
    [...authorsOf(signed, pull, accounts), ...authorsOf(byHand, pull, accounts)],
    personKey,
  )
  return {
    ...copy,
    id: `#${pull.number}`,
    pr: pull.number,
    title: pull.title,
    body: pull.body,
    messages: [...copy.messages, ...pull.messages],
    labels: pull.labels,
    branch: pull.branch,
    authors: authors.length > 0 ? authors : copy.authors,
    closes: pull.closes,
    reactions: pull.reactions,
    ...(copy.files === null && { files: pull.files, fileCount: pull.fileCount }),
    backport: copy.id,
  }
}
