export interface Repository {
  /** May hold slashes on GitLab, which has subgroups. */
  owner: string
  name: string
  /** The repository's page, with no trailing slash. */
  url: string
  forge: 'github' | 'gitlab' | 'gitea'
}

const PATHS = {
  github: {
    pull: 'pull',
    issue: 'issues',
    commit: 'commit',
    commits: 'commits',
    compare: 'compare',
    release: 'releases/tag',
  },
  gitea: {
    pull: 'pulls',
    issue: 'issues',
    commit: 'commit',
    commits: 'commits',
    compare: 'compare',
    release: 'releases/tag',
  },
  gitlab: {
    pull: '-/merge_requests',
    issue: '-/issues',
    commit: '-/commit',
    commits: '-/commits',
    compare: '-/compare',
    release: '-/releases',
  },
}

export const fullName = ({ owner, name }: Repository): string => `${owner}/${name}`

/** The address of one of the repository's pages. For `compare`, `id` is `from...to`. */
export function pageUrl(
  repository: Repository,
  page: keyof typeof PATHS.github,
  id: string | number,
): string {
  const path = encodeURIComponent(id).replaceAll('%2F', '/').replaceAll('(', '%28').replaceAll(')', '%29')
  return `${repository.url}/${PATHS[repository.forge][page]}/${path}`
}
