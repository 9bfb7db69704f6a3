import type { Category } from '../model/category.ts'
import type { Change } from '../model/change.ts'
import { joinWithAnd } from '../text/phrases.ts'

export type FileKind =
  'changelog' | 'test' | 'ci' | 'lock' | 'manifest' | 'docs' | 'tooling' | 'build' | 'source'

type Files = Pick<Change, 'files' | 'fileCount'>

/** The first that matches a path decides. What none matches is source. */
const KINDS: [FileKind, RegExp][] = [
  [
    'changelog',
    /(?:^|\/)(?:(?:change_?log|changes|history|news|release[-_]?notes|whats-?new)(?:\.(?:md|rst|txt|adoc))?$|(?:\.changeset|\.?changelogs?(?:\.d)?|\.changes|newsfragments|news\.d|releasenotes)\/.*\.(?:md|rst|txt|ya?ml)$)/i,
  ],
  [
    'ci',
    /^(?:\.github\/(?:workflows|actions|scripts)|\.circleci|\.buildkite|\.azure-pipelines|\.gitlab|\.?ci|\.kokoro)\/|^(?:\.travis|\.gitlab-ci|\.cirrus|\.?appveyor|azure-pipelines|\.drone)\.ya?ml$|^jenkinsfile$/i,
  ],
  [
    'test',
    /(?:^|\/)(?:tests?|__tests?__|spec|e2e|testdata|test[-_]data|testsuite|fixtures|__fixtures__|__snapshots__|__mocks__|benches|benchmarks?|fuzz|cypress|[\w.-]{1,60}[-_.]tests)\/|[._-](?:test|spec)(?:-d)?\.\w{1,5}$|(?:^|\/)(?:test_[^/]{1,99}|conftest)\.py$|\.snap$/i,
  ],
  ['test', /[a-z\d]Tests?\.(?:java|kt|cs|swift|php|scala)$|\/src\/[a-z]{1,20}Test\//],
  [
    'lock',
    /(?:^|\/)(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|go\.sum|packages\.lock\.json|bun\.lockb)$|\.lock(?:file)?$/i,
  ],
  [
    'docs',
    /^(?:docs?|documentation|website|examples?|samples|guides?|man)\/|\/(?:docs|examples)\/|\.(?:md|mdx|rst|adoc|rdoc)$|(?:^|\/)(?:readme|licen[cs]e|notice|authors|contributors|copying)(?:\.txt)?$|^mkdocs\.yml$/i,
  ],
  [
    'manifest',
    /(?:^|\/)(?:package\.json|cargo\.toml|go\.mod|pyproject\.toml|setup\.(?:py|cfg)|requirements[\w.-]{0,40}\.txt|gemfile|pom\.xml|composer\.json|pubspec\.yaml|mix\.exs|libs\.versions\.toml|directory\.packages\.props)$|\.(?:gemspec|csproj)$/i,
  ],
  [
    'tooling',
    /^(?:\.(?:github|devcontainer|vscode|idea|husky|yarn)|scripts|hack|xtask)\/|^\.[^/]+$|(?:^|\/)(?:\.(?:eslint|prettier|git|editorconfig)[^/]{0,30}|(?:eslint|prettier|jest|vitest|playwright|commitlint)\.config\.\w{2,3})$|^(?:renovate\.json5?|codecov\.ya?ml|tox\.ini|noxfile\.py|biome\.jsonc?|(?:deny|clippy|rustfmt|ruff)\.toml|codeowners)$/i,
  ],
  [
    'build',
    /(?:^|\/)(?:makefile|justfile|rakefile|dockerfile|cmakelists\.txt|meson\.build|build\.bazel|tsconfig[\w.]{0,30}\.json)$|\.(?:gradle|gradle\.kts|cmake|mk|bzl|props|targets|nix)$/i,
  ],
]

const LONGEST_PATH = 400

export function fileKind(path: string): FileKind {
  const bounded = path.slice(0, LONGEST_PATH)
  return KINDS.find(([, pattern]) => pattern.test(bounded))?.[0] ?? 'source'
}

export const hasAllFiles = ({ files, fileCount }: Files): boolean =>
  files !== null && files.length > 0 && files.length >= fileCount

const UNSEEN: Partial<Record<FileKind, string>> = { test: 'tests', ci: 'CI', tooling: 'tooling' }

/** Whether users might see the effect of a file, other than by reading it. */
export function mayShip(path: string): boolean {
  const kind = fileKind(path)
  return kind !== 'changelog' && kind !== 'docs' && !(kind in UNSEEN)
}

/** The category of a change that touches nothing that ships. */
export function categoryByFiles(change: Files): { category: Category; reason: string } | null {
  const paths = change.files?.map(({ path }) => path) ?? []
  if (!hasAllFiles(change) || paths.some(mayShip)) return null
  const kinds = new Set(paths.map(fileKind))
  const unseen = [...kinds].flatMap((kind) => UNSEEN[kind] ?? []).sort()
  const documents = paths.filter((path) => fileKind(path) === 'docs').length
  if (unseen.length === 0) return { category: 'docs', reason: 'it touches only docs' }
  const reason = `it touches only ${joinWithAnd(documents > 0 ? ['docs', ...unseen] : unseen)}`
  return { category: documents * 2 > paths.length ? 'docs' : 'chore', reason }
}
