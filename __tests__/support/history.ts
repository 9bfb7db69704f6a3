import { type CommitOptions, GitBuilder, type Landed, noReply } from './git/builder.ts'
import { git } from './git/run.ts'
import { type Issue, type Pull, type Release, Repository } from './github/repository.ts'
import { scratchFolder } from './scratch.ts'

interface PullOptions extends Partial<Pull>, Pick<CommitOptions, 'files'> {
  style?: 'squash' | 'merge' | 'rebase'
  /** The message of each of its commits. By default it has one, its title. */
  commits?: string[]
  /** The message of the squash or merge commit. */
  message?: string
}

const GHOST = { name: 'ghost', email: 'ghost@example.com' }

/** A trailer for a commit message. */
export const coauthor = (login: string): string => `Co-authored-by: ${login} <${noReply(login)}>`

/** Builds a git repository together with its pull requests, issues and releases. */
export class HistoryBuilder extends GitBuilder {
  readonly repository: Repository

  constructor(fullName = 'acme/widget') {
    super()
    this.repository = new Repository(fullName, this.reader)
  }

  /** A merged pull request. As on GitHub, a squash or a rebase gives its commits new SHAs. */
  pr(number: number, title: string, options: PullOptions = {}): Landed {
    const { style = 'squash', commits: messages = [title], files, message, ...facts } = options
    const author = facts.author === null ? GHOST : facts.author
    const base = this.head
    const ownCommits = messages.map((text) => this.commit(text, { files, author }).sha)
    const tip = this.head
    this.setRef(`refs/pull/${number}/head`, tip)
    this.setRef(`refs/heads/${this.current}`, base)

    const branch = this.repository.fullName.replace(/[^/]+$/, facts.headRef ?? `topic-${number}`)
    const mergeMessage = `Merge pull request #${number} from ${branch}\n\n${title}`
    const commits = {
      squash: () => [this.land(message ?? `${title} (#${number})`, this.stored(tip).files, author).sha],
      rebase: () => ownCommits.map((sha) => this.pick({ sha, title }).sha),
      merge: () => [...ownCommits, this.merge(tip, message ?? mergeMessage).sha],
    }[style]()
    return this.link(number, title, { mergeCommit: this.head, commits, ownCommits, ...facts })
  }

  /** Squashes a branch as GitHub's button does. By default, the message lists those of its commits. */
  squash(
    branch: string,
    number: number,
    title: string,
    { listsCommits = true, ...facts }: Partial<Pull> & { listsCommits?: boolean } = {},
  ): Landed {
    const ownCommits = this.commitsOf(branch)
    const listed = ownCommits
      .map((sha) => this.stored(sha))
      .filter(({ parents }) => listsCommits && parents.length === 1)
    const message = [`${title} (#${number})`, ...listed.map((commit) => `* ${commit.message}`)].join('\n\n')
    const { sha } = this.land(message, this.patched(this.stored(ownCommits[0]).parents[0], this.sha(branch)))
    return this.link(number, title, {
      headRef: branch,
      mergeCommit: sha,
      commits: [sha],
      ownCommits,
      ...facts,
    })
  }

  /** A pull request that was closed without a merge, as it is when a bot lands it. */
  closed(number: number, title: string, facts: Partial<Pull> = {}): Landed {
    return this.link(number, title, {
      state: 'CLOSED',
      mergeCommit: null,
      mergedAt: null,
      commits: [],
      ...facts,
    })
  }

  /** Many squashed pull requests, quickly. */
  bulk(first: number, count: number, titleOf: (number: number) => string, facts: Partial<Pull> = {}): void {
    for (let number = first; number < first + count; number += 1) {
      const { sha } = this.commit(`${titleOf(number)} (#${number})`, { files: ['bulk.js'] })
      this.link(number, titleOf(number), { mergeCommit: sha, commits: [sha], ...facts })
    }
  }

  /** Tells GitHub of a pull request over commits that exist already, or with `state: 'OPEN'` of an open one. */
  link(number: number, title: string, facts: Partial<Pull> = {}): Landed {
    const pull = this.repository.addPull(number, this.now, { title, baseRef: this.current, ...facts })
    return { sha: pull.mergeCommit ?? this.head, number, title }
  }

  issue(number: number, title: string, facts: Partial<Issue> = {}): Issue {
    return this.repository.addIssue(number, this.now, { title, ...facts })
  }

  /** Reverts a change as GitHub's button does, or with `number` null as `git revert` does. */
  revert(number: number | null, change: Landed, options: Partial<Pull> & { message?: string } = {}): Landed {
    const { title = `Revert "${change.title}"`, message, ...facts } = options
    const subject = number ? `${title} (#${number})` : title
    const files = this.patched(change.sha, this.stored(change.sha).parents[0])
    const { sha } = this.land(message ?? `${subject}\n\nThis reverts commit ${change.sha}.`, files)
    if (!number) return { sha, title }
    const body = change.number ? `Reverts ${this.repository.fullName}#${change.number}` : ''
    return this.link(number, title, { body, mergeCommit: sha, commits: [sha], ...facts })
  }

  /** Cherry-picks a change: by hand, or with `number` through a backport pull request. `trailer` is `-x`. */
  pick(change: Landed, { trailer = false, ...facts }: Partial<Pull> & { trailer?: boolean } = {}): Landed {
    const { number, title = change.title, author = 'backport[bot]' } = facts
    const original = this.stored(change.sha)
    const files = this.patched(original.parents[0], change.sha)
    const origin = trailer ? `\n\n(cherry picked from commit ${change.sha})` : ''
    if (!number) return { ...this.land(original.message + origin, files, original.author), title }
    const { sha } = this.land(`${title} (#${number})${origin}`, files, author ?? GHOST)
    return this.link(number, title, { author, mergeCommit: sha, commits: [sha], ...facts })
  }

  /** Tags the current commit, and publishes a release of it. */
  release(tag: string, { annotated, ...facts }: Partial<Release> & { annotated?: boolean } = {}): Release {
    this.tag(tag, { annotated })
    return this.#addRelease(tag, {
      prerelease: /\d[-.]?(?:alpha|beta|rc|preview|[ab]\d)/i.test(tag),
      ...facts,
    })
  }

  draft(tag: string, body = '', facts: Partial<Release> = {}): Release {
    return this.#addRelease(tag, { body, draft: true, ...facts })
  }

  /** A new work tree on the current branch, with all tags. `options` are those of `git clone`, such as `--depth=1`. */
  clone({ remote, options = [] }: { remote?: string | null; options?: string[] } = {}): string {
    const [origin, directory] = [this.reader.directory, scratchFolder()]
    // From a plain path, git ignores `--depth` and `--filter`.
    const source = options.length > 0 ? [...options, `file://${origin}`] : ['--shared', origin]
    git(directory, 'clone', '--quiet', '--template=', '--branch', this.current, ...source, '.')
    if (remote === null) git(directory, 'remote', 'remove', 'origin')
    else git(directory, 'remote', 'set-url', 'origin', remote ?? `${this.repository.url}.git`)
    return directory
  }

  #addRelease(tag: string, facts: Partial<Release>): Release {
    const usual = { tag_name: tag, name: tag, target_commitish: this.current, created_at: this.now }
    return this.repository.addRelease({ ...usual, ...facts })
  }
}
