import type { ClassifiedChange } from '../model/change.ts'
import type { Person } from '../model/history.ts'
import type { Release } from '../model/release.ts'
import { fullName, pageUrl, type Repository } from '../model/repository.ts'
import { escapeUrl } from '../markdown/escape.ts'
import { printTitle } from '../markdown/print.ts'

/** `short` is `#38` and `@ada`, which GitHub links by itself; `full` spells the links out. */
export type LinkStyle = 'short' | 'full'

/** Prints what points outside the notes. */
export interface Linker {
  /** By its id: `#38`, or a short SHA. */
  change: (id: string) => string
  issue: (number: number) => string
  person: (person: Person) => string
  changeUrl: (change: ClassifiedChange) => string
  personUrl: (person: Person) => string
}

export function linker({ repository, changes }: Release, style: LinkStyle): Linker {
  const shas = new Map(changes.map(({ id, sha }) => [id, sha]))
  const url = (page: 'pull' | 'issue' | 'commit', id: string | number): string =>
    repository ? pageUrl(repository, page, id) : ''
  const link = (text: string, address: string): string =>
    style === 'full' && address !== '' ? printLink(text, address) : text
  const personUrl = ({ login }: Person): string =>
    repository && login !== null ? profileUrl(repository, login) : ''

  return {
    change: (id) => {
      const number = /^[#!](\d+)$/.exec(id)?.[1]
      if (number === undefined) return link(id, url('commit', shas.get(id) ?? id))
      return link(repository?.forge === 'gitlab' ? `!${number}` : id, url('pull', number))
    },
    issue: (number) => link(`#${number}`, url('issue', number)),
    person: (person) =>
      person.login !== null && /^[a-z\d][\w.-]*$/i.test(person.login)
        ? link(`@${person.login}`, personUrl(person))
        : printTitle(person.login ?? person.name, '*_~'),
    changeUrl: ({ pr, sha }) => (pr === null ? url('commit', sha) : url('pull', pr)),
    personUrl,
  }
}

export const profileUrl = (repository: Repository, login: string): string =>
  repository.url.slice(0, -fullName(repository).length) + encodeURIComponent(login)

export const printLink = (markdown: string, url: string): string => `[${markdown}](${escapeUrl(url)})`

/** All commits of the range. Empty for a clone with no remote. */
export function compareUrl({ repository, previousTag, tag }: Release): string {
  if (!repository) return ''
  return previousTag === null
    ? pageUrl(repository, 'commits', tag)
    : pageUrl(repository, 'compare', `${previousTag}...${tag}`)
}
