import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  joinWithAnd
} from "./chunk-O565AWLQ.js";
import {
  memoize
} from "./chunk-TK2MXF3D.js";

// src/classify/file-kinds.ts
var KINDS = [
  [
    "changelog",
    /(?:^|\/)(?:change_?log|changes|history|news|release[-_]?notes|whats-?new)\.(?:md|rst|txt|adoc)$/i
  ],
  [
    "changelog",
    /(?:^|\/)(?:CHANGELOG|ChangeLog|CHANGES|NEWS|HISTORY|changes\.xml|debian\/changelog)$|^release-notes\/[^/]+$/
  ],
  [
    "changelog",
    /(?:^|\/)(?:\.changeset|\.?changelogs?|changelog\.d|\.changes|newsfragments|news\.d|releasenotes)\/.*\.(?:md|rst|txt|adoc|ftl|xml|ya?ml)$/i
  ],
  [
    "ci",
    /^(?:\.github\/(?:workflows|actions|scripts)|\.circleci|\.buildkite|\.azure-pipelines|\.gitlab|\.?ci)\//
  ],
  ["ci", /^(?:(?:\.travis|\.gitlab-ci|\.cirrus|\.?appveyor|azure-pipelines|\.drone)\.ya?ml|Jenkinsfile)$/],
  [
    "test",
    /(?:^|\/)(?:tests?|e2e|test[-_]?data|testsuite|benches|benchmarks?|fuzz|cypress|[\w.-]{1,60}[-_.]tests)\//i
  ],
  [
    "test",
    /(?:^|\/)(?:__(?:tests?|fixtures|snapshots|mocks|bench)__|src\/[a-z]{1,20}Test)\/|^(?:fixtures|testing|playgrounds?|bench)\/|(?:^|\/)spec\/.*\.(?:rb|cr|lua|[jt]s)$/
  ],
  [
    "test",
    /\.(?:test|spec|bench)(?:-d)?\.[cm]?[jt]sx?$|_test\.(?:go|py|rb|exs|dart|cc|cpp|ts)$|_spec\.(?:rb|lua)$|\.snap$/
  ],
  ["test", /(?:^|\/)(?:(?:test_\w{1,99}|conftest)\.py|tests\.rs)$|[a-z\d]Tests\.(?:java|kt|cs|swift)$/],
  ["tooling", /^\.[^/]{1,40}\/|^(?:AGENTS|CLAUDE)\.md$/],
  [
    "lock",
    /(?:^|\/)(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|go\.sum|bun\.lockb)$|\.lock(?:file|\.json)?$/
  ],
  // An app ships its resources, themes and language definitions, even those that look like documents or settings.
  [
    "source",
    /^(?!(?:docs?|documentation|website|examples?|samples)\/|.*\/(?:docs?\/|readme|licen[cs]e))(?:.*\/)?(?:res|resources|assets|templates|prompts|themes?|skins|syntax(?:es)?|grammars?|langs?|languages|locales?(?=.*\.md))\/.*\.(?:mdx?|rst|adoc|xml|json|ya?ml|toml)$(?<!\/(?:package\.json|pom\.xml|Cargo\.toml))/i
  ],
  [
    "docs",
    /^(?:docs?|documentation|website|examples?|samples|guides?|man|_layouts|_posts)\/|^(?!(?:.*\/)?(?:src|lib)\/).*\/(?:docs|examples)\//i
  ],
  [
    "docs",
    /\.(?:md|mdx|rst|adoc|rdoc)$|(?:^|\/)(?:README|LICEN[CS]E|NOTICE|AUTHORS|CONTRIBUTORS|COPYING)(?:\.txt)?$|^mkdocs\.yml$/
  ],
  [
    "manifest",
    /(?:^|\/)(?:package\.json|Cargo\.toml|go\.mod|pyproject\.toml|setup\.(?:py|cfg)|requirements[\w.-]{0,40}\.txt)$/
  ],
  [
    "manifest",
    /(?:^|\/)(?:Gemfile|pom\.xml|composer\.json|pubspec\.yaml|mix\.exs|libs\.versions\.toml)$|\.(?:gemspec|csproj)$/
  ],
  ["tooling", /^(?:scripts|hack|xtask)\/|^\.[^/]+$/],
  [
    "tooling",
    /(?:^|\/)(?:\.(?:eslint|prettier|git)[^/]{0,30}|(?:eslint|prettier|jest|vitest|playwright|commitlint)\.config\.\w{2,3})$/
  ],
  [
    "tooling",
    /^(?:renovate\.json5?|codecov\.ya?ml|tox\.ini|noxfile\.py|biome\.jsonc?|(?:deny|clippy|rustfmt|ruff)\.toml|CODEOWNERS)$/
  ],
  [
    "build",
    /(?:^|\/)(?:makefile|justfile|rakefile|dockerfile|cmakelists\.txt|meson\.build|build\.bazel|tsconfig[\w.]{0,30}\.json)$/i
  ],
  ["build", /\.(?:gradle|gradle\.kts|cmake|mk|bzl|props|targets|nix|sh|ps1|bat)$/],
  ["data", /\.(?:ya?ml|json|toml|ini|cfg|xml|txt|png|svg|gif|jpg)$/]
];
var LONGEST_PATH = 400;
var fileKind = memoize((path) => {
  const bounded = path.slice(0, LONGEST_PATH);
  return KINDS.find(([, pattern]) => pattern.test(bounded))?.[0] ?? "source";
});
var isBuilt = (path) => /(?:^|\/)(?:dist|build|generated|gen)\/|\.min\.\w+$|\.(?:map|po|pot|\d)$/.test(path);
var isSurelyTest = (path) => fileKind(path.replace(/(?<!src)\/test(?=\/)/g, "")) === "test";
var touchesOnly = ({ files, fileCount }, test) => files !== null && files.length >= Math.max(1, fileCount) && files.every(({ path }) => test(path));
var hasNoDocument = (change) => touchesOnly(change, (path) => fileKind(path) !== "docs");
var UNSEEN = { test: "tests", ci: "CI", tooling: "tooling" };
function mayShip(path) {
  const kind = fileKind(path);
  return kind !== "changelog" && kind !== "docs" && !(kind in UNSEEN);
}
var shipsNothing = (change) => touchesOnly(change, (path) => !mayShip(path));
function categoryByFiles(change) {
  if (!shipsNothing(change)) return null;
  const paths = change.files?.map(({ path }) => path) ?? [];
  const kinds = new Set(paths.map(fileKind));
  const unseen = [...kinds].flatMap((kind) => UNSEEN[kind] ?? []).sort();
  const documents = paths.filter((path) => fileKind(path) === "docs").length;
  if (unseen.length === 0) return { category: "docs", reason: "it touches only docs" };
  const reason = `it touches only ${joinWithAnd(documents > 0 ? ["docs", ...unseen] : unseen)}`;
  return { category: documents * 2 > paths.length ? "docs" : "chore", reason };
}

export {
  fileKind,
  isBuilt,
  isSurelyTest,
  touchesOnly,
  hasNoDocument,
  mayShip,
  shipsNothing,
  categoryByFiles
};
