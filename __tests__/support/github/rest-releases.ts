import { timestamp } from '../git/reader.ts'
import { forbidden, found, paged, Refusal, type RestCall, type Routes } from './call.ts'
import { type Release, type Repository, untagged } from './repository.ts'

const MAX_BODY = 125_000
const MAX_LISTED = 1000
const WRITABLE = ['tag_name', 'target_commitish', 'name', 'body', 'draft', 'prerelease']
const FROZEN_BY_PUBLISHING = ['tag_name', 'target_commitish', 'draft'] as const
const BAD_TAG = /[\0- ~^:?*[\\]|\.\.|@\{|^[/.-]|[/.]$|\.lock$|^$/

const invalid = (field: string, message: string): Refusal =>
  new Refusal(422, 'Validation Failed', [{ resource: 'Release', code: 'custom', field, message }])

const releaseOf = ({ repository, params, canWrite }: RestCall): Release =>
  found(repository.releases.find(({ id, draft }) => String(id) === params.id && (canWrite || !draft)))

/** The fields that a request sets. `stored` is the target that the release has now. */
function checkedFields({ repository, request }: RestCall, stored = 'HEAD'): Partial<Release> {
  const fields: Partial<Release> = Object.fromEntries(
    Object.entries(request.json).filter(([name]) => WRITABLE.includes(name)),
  )
  const { body, tag_name: tag, target_commitish: target } = fields
  if ((body ?? '').length > MAX_BODY)
    throw invalid('body', `body is too long (maximum is ${MAX_BODY} characters)`)
  if (tag !== undefined && BAD_TAG.test(tag)) throw invalid('tag_name', 'tag_name is not a valid tag')
  if (
    target &&
    !repository.git.commits.has(target) &&
    !repository.git.refs.has(`refs/heads/${target.replace('refs/heads/', '')}`)
  )
    throw invalid('target_commitish', 'target_commitish is invalid')
  if (changesWorkflows(repository, target ?? stored)) throw forbidden()
  return fields
}

/** A workflow's token may not touch a release whose target has other workflow files than the default branch. */
function changesWorkflows(repository: Repository, name: string): boolean {
  const [target, tip] = [repository.commit(name), repository.commit('HEAD')]
  if (!target || !tip || target === tip) return false
  return [...repository.git.tree(target.sha).values()].some(
    ({ path, sha }) =>
      path.startsWith('.github/workflows/') && repository.git.tree(tip.sha).get(path)?.sha !== sha,
  )
}

export const releaseRoutes: Routes = {
  'GET /releases': (call) => {
    const page = paged(call, call.repository.listReleases(call.canWrite))
    if (page.skipped >= MAX_LISTED)
      throw new Refusal(422, `Only the first ${MAX_LISTED} results are available.`)
    return page
  },

  'GET /releases/tags/*tag': ({ repository, params }) => ({
    body: found(repository.releases.find(({ tag_name, draft }) => tag_name === params.tag && !draft)),
  }),

  'GET /releases/:id': (call) => ({ body: releaseOf(call) }),

  // Without `draft: true`, this publishes.
  'POST /releases': (call) => {
    const { tag_name, ...fields } = checkedFields(call)
    if (!tag_name) throw new Refusal(422, 'Invalid request.\n\n"tag_name" wasn\'t supplied.')
    return { status: 201, body: call.repository.addRelease({ tag_name, ...fields }, call.repository.listLag) }
  },

  'PATCH /releases/:id': (call) => {
    const release = releaseOf(call)
    const fields = checkedFields(call, release.target_commitish)
    const next = { ...release, ...fields, updated_at: timestamp(Date.now()) }
    const frozen = FROZEN_BY_PUBLISHING.find((field) => next[field] !== release[field])
    if (frozen && release.immutable && !release.draft)
      throw invalid(frozen, `${frozen} cannot be changed when release is immutable`)
    if (release.draft && next.draft && !fields.tag_name) next.tag_name = untagged()
    return { body: Object.assign(release, next) }
  },

  'DELETE /releases/:id': (call) => {
    const { releases } = call.repository
    releases.splice(releases.indexOf(releaseOf(call)), 1)
    return { status: 204 }
  },

  'POST /releases/generate-notes': ({ repository, request }) => {
    const { tag_name: tag, target_commitish: target = 'HEAD', previous_tag_name: previous } = request.json
    const head = found(repository.commit(`refs/tags/${tag}`) ?? repository.commit(target))
    const commits = previous
      ? repository.git.compare(found(repository.commit(`refs/tags/${previous}`)), head).commits
      : [...repository.git.ancestors(head)].reverse()
    const lines = [...new Set(commits.flatMap((commit) => repository.pullsOf(commit)))].map(
      ({ title, author, number }) =>
        `* ${title} by @${author ?? 'ghost'} in ${repository.url}/pull/${number}`,
    )
    const link = `${repository.url}/${previous ? `compare/${previous}...` : 'commits/'}${tag}`
    return {
      body: { name: tag, body: `## What's Changed\n${lines.join('\n')}\n\n**Full Changelog**: ${link}` },
    }
  },
}
