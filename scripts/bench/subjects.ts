import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { type GitCommit, GitReader } from '../../__tests__/support/git/reader.ts'
import { git } from '../../__tests__/support/git/run.ts'
import { Repository } from '../../__tests__/support/github/repository.ts'
import { HistoryBuilder } from '../../__tests__/support/history.ts'
import { count } from '../../src/text/phrases.ts'

/** A release to measure. */
export interface Subject {
  title: string
  repository: Repository
  tag: string
  /** Undefined leaves the choice to the product. */
  previous?: string
}

const KINDS = [
  { title: 'feat(AREA): support custom THING', folder: 'src' },
  { title: 'fix(AREA): keep the order of THING', folder: 'src' },
  { title: 'Add an option to hide THING in the AREA', folder: 'src', labels: ['enhancement'] },
  { title: 'Stop the AREA from dropping THING', folder: 'src' },
  { title: 'Explain THING in the AREA guide', folder: 'docs' },
  { title: 'fix: escape THING in the AREA', folder: 'src', labels: ['bug'] },
  { title: 'chore(AREA): tidy the tests of THING', folder: 'test' },
]
const AREAS = ['parser', 'server', 'editor', 'cache', 'router']
const THINGS = ['headers', 'empty rows', 'plugins', 'long names', 'time zones', 'symlinks']
const BODY =
  '## Why\n\nPeople keep running into this.\n\n## Checklist\n\n- [x] Tests pass\n- [x] Docs are updated\n'

/** Squash-merged pull requests of mixed kinds and authors. Every tenth closes an issue. */
export function madeSubject(size: number): Subject {
  const history = new HistoryBuilder()
  history.release('v1.0.0')
  for (let number = 1; number <= size; number += 1) {
    const pick = <Item>(items: Item[]): Item => items[number % items.length]
    const { title: pattern, folder, labels = [] } = pick(KINDS)
    const title = pattern.replace('AREA', pick(AREAS)).replace('THING', `${pick(THINGS)} of kind ${number}`)
    const author = number % 20 === 0 ? `visitor-${number}` : `regular-${number % 11}`
    const files = [`${folder}/${pick(AREAS)}.${folder === 'docs' ? 'md' : 'js'}`]
    const { sha } = history.commit(`${title} (#${number})`, { files, author })
    const closes = number % 10 === 0 ? [size + number] : []
    history.link(number, title, { body: BODY, author, labels, closes, mergeCommit: sha, commits: [sha] })
  }
  history.tag('v1.1.0')
  // Real clones are packed, and git reads loose objects much more slowly.
  git(history.repository.git.directory, 'repack', '-a', '-d', '-q')
  return { title: count(size, 'pull request'), repository: history.repository, tag: 'v1.1.0' }
}

/** A real history, which is only read. Every other tag has a release, and pull requests are read off the subjects. */
export function clonedSubject(directory: string, range: string): Subject {
  const [tag, previous] = range.split('..').reverse()
  if (!existsSync(directory)) throw new Error(`There is no folder ${directory}.`)
  const reader = new GitReader(resolve(directory))
  const repository = new Repository('acme/widget', reader, git(directory, 'branch', '--show-current'))
  if (!reader.refs.has(`refs/tags/${tag}`)) throw new Error(`${directory} has no tag ${tag}.`)
  const logins = repository.accounts
  for (const commit of [...reader.commits.values()].reverse()) {
    const { email } = commit.author
    if (!repository.loginOf(email)) logins.set(email, `person-${logins.size}`)
    addPullOf(repository, commit)
  }
  for (const { name, sha } of reader.refs.values()) {
    const tag_name = /^refs\/tags\/(.*)/.exec(name)?.[1]
    const created_at = reader.commits.get(sha)?.committer.date
    if (tag_name && tag_name !== tag && created_at) repository.addRelease({ tag_name, created_at })
  }
  return { title: range, repository, tag, previous }
}

function addPullOf(repository: Repository, { sha, parents, message, author, committer }: GitCommit): void {
  const [, squashTitle, squashNumber, body] = /^(.*) \(#(\d+)\)(?:\n+([^]*))?$/.exec(message) ?? []
  const [, number = squashNumber, title = squashTitle] =
    /^Merge pull request #(\d+) .*\n*(.*)/.exec(message) ?? []
  // A cherry-pick repeats the subject, and GitHub does not tie it to the pull request.
  if (!number || repository.pulls.has(Number(number))) return
  const [base, head] = parents.map((parent) => repository.commit(parent))
  const own = base && head ? repository.git.compare(base, head).commits : []
  repository.addPull(Number(number), committer.date, {
    title,
    body: body ?? '',
    author: repository.loginOf((own[0]?.author ?? author).email),
    mergeCommit: sha,
    commits: [...own.map((commit) => commit.sha), sha],
  })
}
