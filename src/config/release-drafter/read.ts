import type { Log } from '../../model/log.ts'
import { defaultConfig, type Config } from '../config.ts'
import type { ConfigFiles } from '../files.ts'
import type { YamlFile } from '../yaml-file.ts'
import type { DrafterConfig, DrafterTemplates } from './drafter-config.ts'
import { withParents } from './inherit.ts'
import { withUsablePatterns } from './patterns.ts'
import type { DrafterFile } from './schema.ts'

/** Reads `.github/release-drafter.yml`, in its old or new syntax. Nothing that it yields can publish. */
export async function readReleaseDrafter(source: YamlFile, files: ConfigFiles, log: Log): Promise<Config> {
  const file = await withParents(source, files, log)
  const config = defaultConfig()
  if (Object.keys(file).length === 0) return config
  if (file.categories?.some(({ type, exclusive }) => type === 'changelog' && exclusive === false))
    log.warn(
      `${source.name}: "exclusive: false" is not honoured. A change is listed once, in its first category.`,
    )

  const drafter: DrafterConfig = {
    file: withUsablePatterns(file, log),
    tagPrefix: nonEmpty(file['tag-prefix']?.replace(/(?<![a-z])v$/i, '')),
    excludedContributors: file['exclude-contributors'] ?? [],
    sortBy: file['sort-by'] ?? 'merged_at',
    descending: file['sort-direction'] !== 'ascending',
    templates: templatesOf(file, bodyOf(file, source.name, log)),
  }
  return { ...config, drafter }
}

/** Each change is listed once, so `$CHANGES` must stand in the body once. */
function bodyOf(
  { header = '', template = '$CHANGES', footer = '' }: DrafterFile,
  name: string,
  log: Log,
): string {
  const [above = '', ...below] = (header + template + footer).split('$CHANGES')
  if (below.length === 0) log.warn(`${name}: "template" has no $CHANGES, so the changes follow it.`)
  return `${above}$CHANGES${below.join('')}`
}

function templatesOf(file: DrafterFile, body: string): DrafterTemplates {
  const authorSeparator = file['change-authors-separator'] ?? ', '
  return {
    body,
    name: nonEmpty(file['name-template']),
    tag: nonEmpty(file['tag-template']),
    version: nonEmpty(file['version-template']) ?? '$MAJOR.$MINOR.$PATCH$PRERELEASE',
    category: file['category-template'] ?? '## $TITLE',
    change: nonEmpty(file['change-template']) ?? '* $TITLE (#$NUMBER) $AUTHORS',
    author: file['change-author-template'] ?? '$AUTHOR_MENTION',
    authorSeparator,
    lastAuthorSeparator: file['change-authors-final-separator'] ?? authorSeparator,
    newcomer:
      file['new-contributor-template'] ?? '* $AUTHOR_MENTION made their first contribution in #$NUMBER',
    noChanges: file['no-changes-template'] ?? '* No changes',
    noContributors: file['no-contributors-template'] ?? 'No contributors',
    noNewcomers: file['no-new-contributor-template'] ?? '* No new contributors',
  }
}

const nonEmpty = (text = ''): string | null => (text.trim() === '' ? null : text.trim())
