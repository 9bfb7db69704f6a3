import type { Change } from '../model/change.ts'
import { personKey, type Commit, type PullRequest } from '../model/history.ts'
import { unique, uniqueBy } from '../text/collections.ts'
import type { PullKnowledge } from './group.ts'
import { splitNumber } from './landing.ts'
import { fingerprint, type Traced } from './origin.ts'
import { authorsOf, type Accounts } from './people.ts'
import { shaIndex } from './change-index.ts'
import { touchesSameFiles } from './paths.ts'
import { isCopyOf } from './pulls.ts'

/** Gives a function that finds, among `commits`, those that a change was copied from. */
export function sourceFinder(commits: readonly Commit[]): (traced: Traced) => Commit[] {
  const bySha = shaIndex(commits.map((commit) => [commit.sha, commit]))
  const byFingerprint = new Map(commits.map((commit) => [fingerprint(commit), commit]))
  return ({ change, origin }) => {
    const picked = origin.shas.flatMap((sha) => bySha(sha) ?? [])
    const alike = change.commits.flatMap((commit) => byFingerprint.get(fingerprint(commit)) ?? [])
    return picked.length > 0 || alike.length < change.commits.length ? picked : alike
  }
}

/** The changes that call themselves backports with no title to back it, and the pull requests that they name. */
export function unbackedClaims(
  traced: readonly Traced[],
  { pulls }: PullKnowledge,
): { copies: Change[]; originals: PullRequest[] } {
  const claims = traced.flatMap(({ change, origin }) => {
    const originals = origin.claimed.flatMap((number) => pulls.get(number) ?? [])
    return originals.length === 0 || originals.every((pull) => isCopyOf(change, pull))
      ? []
      : { change, originals }
  })
  return {
    copies: claims.map(({ change }) => change),
    originals: unique(claims.flatMap(({ originals }) => originals)),
  }
}

/** Accepts the claim of a change that touches just the files of the pull requests that it names. */
export function withBackedClaims(traced: readonly Traced[], withFiles: readonly Change[]): Traced[] {
  const byId = new Map(withFiles.map((change) => [change.id, change]))
  return traced.map(({ change, origin }) => {
    const copy = byId.get(change.id)
    const originals = origin.claimed.flatMap((number) => byId.get(`#${number}`) ?? [])
    const isBacked = copy && originals.length === origin.claimed.length && touchesSameFiles(copy, originals)
    return {
      change,
      origin: isBacked ? { ...origin, named: [...origin.named, ...origin.claimed], claimed: [] } : origin,
    }
  })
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
  const numbered = (numbers: readonly number[]): PullRequest[] =>
    numbers.flatMap((number) => knowledge.pulls.get(number) ?? [])

  function originalsOf({ change, origin }: Traced, copied: Commit[]): PullRequest[] {
    const findings = [
      numbered(origin.named),
      copied.flatMap(
        ({ sha }) => byLanding.get(sha) ?? numbered(knowledge.associations.get(sha) ?? []).slice(0, 1),
      ),
      numbered(origin.hinted).filter((pull) => isCopyOf(change, pull)),
    ]
    const others = findings.map((pulls) => pulls.filter(({ number }) => number !== change.pr))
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
      origin: {
        ...origin,
        named: [pull.number],
        claimed: [],
        hinted: [],
        shas: originals.length > 1 ? [] : origin.shas,
      },
      change: adopt(
        { ...change, commits: at === 0 ? change.commits : [] },
        pull,
        bySha.get(pull.mergeCommit?.sha ?? ''),
        accounts,
      ),
    }))
  })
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
