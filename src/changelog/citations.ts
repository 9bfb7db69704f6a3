import { groupBy, unique } from '../text/collections.ts'

/** The pull requests, issues and commits that a text names. */
export interface Citations {
  numbers: number[]
  /** Whole or abbreviated. */
  shas: string[]
}

const ADDRESS =
  /https?:\/\/[^\s/]+\/([\w.-]+\/[\w.-]+)\/(?:-\/)?(pulls?|issues|merge_requests|commit)\/([\da-f]+)/gi
const LINK = /\[[^[\]]{0,200}\]\((https?:\/\/[^\s)]+)\)/g
const NUMBER = /(?:(?<![\w/&])#|\b(?:GH|PR|pull request|issue)[ #-]?|(?<=[( ])!)(\d{1,7})\b/gi
/** Fewer links than this may all be about a dependency. */
const FEWEST_LINKS = 10
const SHA = /(?<![\w/.#@-])(?=[a-f]{0,39}\d)[a-f\d]{7,40}(?![\w/-]|\.\w)/g

/** Projects move between owners, so only the name counts. */
const nameOf = (repository: string): string => repository.toLowerCase().replace(/^.*\//, '')

/** The repository that a text links to most often. That is the project itself, also after it was renamed or forked. */
export function homeOf(text: string, repositoryName: string | null): string | null {
  const names = Array.from(text.matchAll(ADDRESS), ([, repository = '']) => nameOf(repository))
  const own = repositoryName?.toLowerCase() ?? null
  if (own !== null && (names.includes(own) || names.length < FEWEST_LINKS)) return own
  return [...groupBy(names, (name) => name)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0] ?? own
}

/** `home` is the repository that links must lead to, as `homeOf` gives it. With null, every link counts. */
export function citationsIn(markdown: string, home: string | null): Citations {
  const isOurs = (repository = ''): boolean => home === null || nameOf(repository) === home
  const addresses = [...markdown.matchAll(ADDRESS)].filter(([, repository]) => isOurs(repository))
  // The label of a link into another repository may well read `#12`.
  const prose = markdown
    .replace(LINK, (link, url: string) => (url.search(ADDRESS) < 0 ? link : ''))
    .replace(/https?:\/\/\S+/g, '')
  const linked = (isCommit: boolean): string[] =>
    addresses.flatMap(([, , page, id = '']) => ((page === 'commit') === isCommit ? id : []))
  return {
    numbers: unique(
      [
        ...linked(false),
        ...Array.from(prose.replace(/`[^`]*`/g, '').matchAll(NUMBER), ([, number]) => number),
      ].map(Number),
    ).filter((number) => number > 0),
    shas: unique([...linked(true), ...(prose.match(SHA) ?? [])]),
  }
}
