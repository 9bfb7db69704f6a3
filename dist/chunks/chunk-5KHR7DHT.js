import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  touchesOnly
} from "./chunk-WNVEHUUB.js";
import {
  bareLogin
} from "./chunk-YMIKCGLZ.js";
import {
  textMatcher
} from "./chunk-KKARR3KW.js";
import {
  CATEGORIES,
  pathMatcher
} from "./chunk-YGQKXMB5.js";

// src/classify/config-rules.ts
var compiled = /* @__PURE__ */ new WeakMap();
var lower = (name) => name.toLowerCase();
var lookUp = (names) => new Map(Object.entries(names).map(([name, meaning]) => [lower(name), meaning]));
function rulesOf(config) {
  const { labels, scopes, exclude } = config;
  const rules = compiled.get(config) ?? {
    labels: lookUp(labels),
    scopes: lookUp(scopes),
    excludedLabels: new Set(exclude.labels.map(lower)),
    excludedAuthors: new Set(exclude.authors.map(bareLogin)),
    excludedTitles: exclude.titles.map((pattern) => textMatcher(pattern)),
    isExcludedPath: pathMatcher(exclude.paths)
  };
  compiled.set(config, rules);
  return rules;
}
function configuredIndicators(labels, scope, config) {
  const rules = rulesOf(config);
  const signs = (kind, names, meanings) => names.flatMap((name) => {
    const meaning = meanings.get(lower(name));
    return meaning ? { name: `${kind} ${name} in the config`, meaning } : [];
  });
  const scopes = scope?.split(",").map((each) => each.trim()) ?? [];
  return {
    configured: [...signs("label", labels, rules.labels), ...signs("scope", scopes, rules.scopes)],
    otherLabels: labels.filter((label) => !rules.labels.has(lower(label)))
  };
}
function exclusionOf(change, config) {
  const rules = rulesOf(config);
  const label = change.labels.find((name) => rules.excludedLabels.has(lower(name)));
  if (label !== void 0) return `the config excludes the label ${label}`;
  const author = change.authors[0]?.login ?? change.authors[0]?.name;
  if (author && rules.excludedAuthors.has(bareLogin(author)))
    return `the config excludes the author ${author}`;
  if (rules.excludedTitles.some((matches) => matches(change.title))) return "the config excludes its title";
  const onlyExcluded = touchesOnly(change, rules.isExcludedPath);
  return onlyExcluded ? "the config excludes every file that it touches" : null;
}
var mayExcludeByPath = ({ files }, config) => config.exclude.paths.length > 0 && (files ?? []).every(({ path }) => rulesOf(config).isExcludedPath(path));

// src/classify/meaning.ts
var NAMES = {
  security: "security, sec, security fix, security update, security issue, vulnerability, cve, \u5B89\u5168",
  feature: `feat, feature, features, new feature, new features, feature request, enhancement, enhancements, enh,
    fea, improvement, improvements, added, \u65B0\u529F\u80FD, \u65B0\u589E, \u529F\u80FD, \u6A5F\u80FD\u8FFD\u52A0, \uAE30\uB2A5`,
  fix: `fix, fixes, fixed, bug, bugs, bugfix, bugfixes, bug fix, bug fixes, hotfix, hot fix, defect, regression,
    crash, confirmed bug, \u4FEE\u590D, \u4FEE\u6B63, \uC218\uC815`,
  performance: `perf, performance, performance improvement, performance improvements, optimization,
    optimisation, optimizations, speed, \u6027\u80FD`,
  deprecation: "deprecation, deprecations, deprecated, deprecate, depr",
  docs: `doc, docs, documentation, documentation update, documentation change, documentation changes, docs update,
    documentation content changes, documentation only, docs only, readme, \u6587\u6863, \uBB38\uC11C`,
  dependencies: `deps, dependency, dependencies, deps dev, dev deps, dev dependencies, dependency update,
    dependency updates, dependency upgrade, \u4F9D\u8D56`,
  chore: `chore, chores, ci, ci cd, cicd, build, bld, test, tests, testing, tst, e2e, refactor, refactoring,
    refactorings, code refactoring, code refactor, code style, code style update, code quality, lint, cleanup,
    clean up, cln, maintenance, maint, mnt, internal, housekeeping, tooling, infra, infrastructure, tech debt,
    technical debt, build related changes, ci related changes, flake, flaky test, failing test, \u91CD\u6784, \u6D4B\u8BD5`,
  breaking: `breaking, breaking change, breaking changes, breaking api, api break, api breaking, bc break,
    backward incompatible, backwards incompatible, incompatible change, semver major, action required`,
  skip: `skip changelog, changelog skip, no changelog, changelog none, changelog ignore, ignore changelog,
    exclude from changelog, no changelog needed, changelog not needed, changelog not required, skip news,
    skip release notes, skip release note, no release notes, no release note, release note none,
    release notes none, release note skip, release notes skip, ignore for release, ignore for release notes,
    exclude from release notes, not user facing`
};
var isMeaning = (key) => key in NAMES;
var MEANINGS = new Map(
  Object.keys(NAMES).filter(isMeaning).flatMap((meaning) => NAMES[meaning].split(/,\s+/).map((name) => [name, meaning]))
);
var normalise = (name) => (name.toLowerCase().replace(/(?<![\p{L}\d]):[a-z\d_+-]{1,40}:/gu, " ").match(/[\p{L}\d]+/gu) ?? []).join(" ");
var meaningOf = (name) => MEANINGS.get(normalise(name)) ?? null;
var isCategory = (meaning) => meaning !== null && meaning !== "breaking" && meaning !== "skip";
function earliest(signs) {
  for (const category of CATEGORIES) {
    const sign = signs.find(({ meaning }) => meaning === category);
    if (sign) return { name: sign.name, category };
  }
  return null;
}

// src/classify/labels.ts
var KIND_GROUP = /^(?:pr type|kind|type|t|c|k|i|is|category|cat|pr|tag|change|changelog|release notes?|rn|semver|impact) /;
function readLabels(labels) {
  return labels.map((name) => ({
    name,
    meaning: meaningOf(name) ?? meaningOf(normalise(name).replace(KIND_GROUP, ""))
  }));
}

export {
  normalise,
  meaningOf,
  isCategory,
  earliest,
  configuredIndicators,
  exclusionOf,
  mayExcludeByPath,
  readLabels
};
