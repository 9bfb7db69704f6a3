import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  describeMistake,
  isRecord,
  nameKey,
  parseYamlFile,
  place,
  refusal,
  tidy
} from "./chunk-QAVUCLXU.js";
import "./chunk-MUNKMHOS.js";
import {
  withUsablePatterns
} from "./chunk-FJWWYW7J.js";
import {
  parseLocation,
  readFirst,
  readLocation
} from "./chunk-WUW3J7QN.js";
import "./chunk-KN7LHZTU.js";
import {
  configSchema,
  defaultConfig,
  listOf
} from "./chunk-ECVBKK5I.js";
import "./chunk-QQFQEWOQ.js";
import {
  nearestSpelling,
  suggestSpelling
} from "./chunk-TE6YTXRH.js";
import "./chunk-XWFASD3K.js";
import {
  _enum,
  boolean,
  number,
  record,
  strictObject,
  string,
  toJSONSchema,
  union,
  unknown
} from "./chunk-KNYPPUEX.js";
import "./chunk-MN2LDJAV.js";
import "./chunk-BAXUWB2E.js";
import {
  joinWithAnd
} from "./chunk-O565AWLQ.js";
import "./chunk-M67WK6PY.js";
import "./chunk-JOV3ZQAA.js";
import {
  unique,
  uniqueBy
} from "./chunk-XYOVC2WM.js";
import "./chunk-JWIMU4AK.js";

// src/config/describe-issue.ts
var KINDS = {
  array: "a list",
  boolean: "true or false",
  int: "a whole number",
  number: "a number",
  object: "a set of keys with values",
  record: "a set of keys with values",
  string: "text"
};
function describeIssue(issue) {
  const key = issue.path.length > 0 ? nameKey(issue.path) : "The file";
  if (issue.input === void 0 && issue.code !== "custom") return `${key} is missing.`;
  if (issue.code === "invalid_value" && typeof issue.input === "string")
    return `${key} cannot be "${issue.input}". ${suggestSpelling(issue.input, issue.values.map(String))}`;
  if (issue.code === "too_small" && issue.origin === "string")
    return `${key} is empty. Fill it in or remove it.`;
  if (issue.code === "too_small" && issue.origin === "number")
    return `${key} must be at least ${issue.minimum}.`;
  if (issue.code === "too_big" && issue.origin === "number") return `${key} must be at most ${issue.maximum}.`;
  const expected = unique(expectations(issue));
  if (expected.length === 0) return `${key}: ${issue.message}`;
  const hint = expected.includes("text") && isRecord(issue.input) ? " If it is text, put it in quotes." : "";
  return `${key} must be ${expected.join(" or ")}, not ${describeValue(issue.input)}.${hint}`;
}
function expectations(issue) {
  if (issue.code === "invalid_type") return [KINDS[issue.expected] ?? issue.expected];
  if (issue.code === "invalid_value") return [`one of ${issue.values.map(String).join(", ")}`];
  if (issue.code !== "invalid_union") return [];
  return issue.errors.flat().flatMap((inner) => inner.path.length === 0 ? expectations(inner) : []);
}
function describeValue(value) {
  if (typeof value === "boolean" || typeof value === "number") return String(value);
  return KINDS[Array.isArray(value) ? "array" : typeof value] ?? typeof value;
}

// src/config/settings.ts
var SECRET_OR_HOST = /(?:token|secret|password|[-_ ]key|apikey|^key|webhook|url|host|endpoint|e-?mail)$/;
var INPUTS = [
  [/jira/, ["jira-url", "jira-email", "jira-token"]],
  [/linear/, ["linear-key", "linear-url"]],
  [/slack|webhook/, ["slack-webhook"]],
  [/mirror/, ["mirror-token"]],
  [/editor|openai|anthropic|llm/, ["editor-url", "editor-model", "editor-key", "editor-protocol"]],
  [/^(?:github|gh)?[-_]?token$/, ["token"]]
];
function whereSettingBelongs(path, key) {
  const name = nameKey([...path, key]).toLowerCase();
  const namesService = /^(?:jira|linear|slack|editor[-_.](?:model|protocol))$/.test(name);
  if (!namesService && !SECRET_OR_HOST.test(key.toLowerCase())) return null;
  const inputs = INPUTS.find(([service]) => service.test(name))?.[1];
  if (!inputs && path.length > 0) return null;
  const which = inputs ? `: ${joinWithAnd(inputs)}` : "";
  return `Secrets and services are never taken from a repository's file. Give them as inputs of the action${which}. If a secret was committed, revoke it.`;
}

// src/config/validate.ts
function validate(schema, file) {
  const { result, unknownKeys } = check(schema, file);
  const mistakes = [
    ...file.doubts,
    ...unknownKeys.map((unknown2) => onItsLine(file, unknown2, refuseKey(unknown2))),
    ...wrongValues(file, result.error, unknownKeys)
  ];
  if (!result.success || mistakes.length > 0) throw refusal(file.name, mistakes);
  return result.data;
}
function validateLoosely(schema, file, log) {
  const { result, unknownKeys } = check(schema, file);
  const ignored = uniqueBy(unknownKeys, ({ key }) => key).map(
    (unknown2) => onItsLine(file, unknown2, ignoreKey(unknown2))
  );
  for (const mistake of [...file.doubts, ...ignored]) log.warn(describeMistake(file.name, mistake));
  if (!result.success) throw refusal(file.name, wrongValues(file, result.error, []));
  return result.data;
}
function check(schema, file) {
  const { data, unknownKeys } = tidy(file, toJSONSchema(schema, { io: "input", unrepresentable: "any" }));
  return { result: schema.safeParse(data, { reportInput: true }), unknownKeys };
}
function wrongValues(file, error, unknownKeys) {
  const misspelt = new Set(
    unknownKeys.map(({ path, key, choices }) => nameKey([...path, nearestSpelling(key, choices) ?? key]))
  );
  return (error?.issues ?? []).filter((issue) => issue.input !== void 0 || !misspelt.has(nameKey(issue.path))).map((issue) => ({ line: file.lineOf(issue.path), message: describeIssue(issue) }));
}
var onItsLine = (file, { path, key }, message) => ({
  line: file.lineOf([...path, key]),
  message
});
function refuseKey({ path, key, choices }) {
  const within = path.length > 0 ? ` in ${nameKey(path)}` : "";
  return `Unknown key "${key}"${within}. ${whereSettingBelongs(path, key) ?? suggestSpelling(key, choices)}`;
}
function ignoreKey({ path, key, choices }) {
  const guess = nearestSpelling(key, choices) === null ? "" : ` ${suggestSpelling(key, choices)}`;
  return `"${nameKey([...path, key])}" is not honoured.${guess}`;
}

// src/config/github-release.ts
var names = listOf(string().trim()).default([]).transform((all) => all.filter((name) => name !== ""));
var exclude = strictObject({ labels: names, authors: names }).prefault({});
var category = strictObject({ title: string().trim().default(""), labels: names, exclude });
var releaseSchema = strictObject({
  changelog: strictObject({ exclude, categories: listOf(category).default([]) }).prefault({})
});
function readGitHubRelease(file, log) {
  const { changelog } = validateLoosely(releaseSchema, file, log);
  const sections = changelog.categories.filter(({ title, labels }, at) => {
    const isWhole = title !== "" && labels.length > 0;
    if (!isWhole)
      log.warn(
        `${place(file, ["changelog", "categories", at])}: A category needs a title and labels, so this one is ignored.`
      );
    return isWhole;
  });
  return configSchema.parse({ exclude: changelog.exclude, sections });
}

// src/config/release-drafter/schema.ts
var text = string().optional();
var texts = listOf(string()).optional();
var mode = _enum(["any", "all", "only", "exactly"]).optional();
var step = _enum(["major", "minor", "patch"]).optional();
var labelled = strictObject({ label: texts, labels: texts }).optional();
var conventional = strictObject({
  type: texts,
  types: texts,
  scope: texts,
  scopes: texts,
  breaking: boolean().optional()
});
var condition = strictObject({
  label: texts,
  labels: texts,
  "labels-mode": mode,
  path: texts,
  paths: texts,
  "paths-mode": mode,
  conventional: union([boolean(), conventional]).optional()
});
var category2 = strictObject({
  type: _enum(["changelog", "pre-include", "pre-exclude", "version-resolver"]).default("changelog"),
  title: text,
  when: listOf(condition).optional(),
  label: texts,
  labels: texts,
  exclusive: boolean().optional(),
  "collapse-after": number().optional(),
  "semver-increment": step
});
var parent = strictObject({
  from: string(),
  strategy: record(string(), _enum(["override", "append", "prepend"])).optional()
});
var drafterSchema = strictObject({
  _extends: union([string(), parent]).optional(),
  template: text,
  header: text,
  footer: text,
  "name-template": text,
  "tag-template": text,
  "tag-prefix": text,
  "version-template": text,
  "category-template": text,
  "change-template": text,
  "change-author-template": text,
  "change-authors-separator": text,
  "change-authors-final-separator": text,
  // Titles are escaped whatever this lists.
  "change-title-escapes": unknown().optional(),
  "no-changes-template": text,
  "new-contributor-template": text,
  "no-new-contributor-template": text,
  "no-contributors-template": text,
  "exclude-contributors": texts,
  categories: listOf(category2).optional(),
  replacers: listOf(
    strictObject({ search: string().default(""), replace: string().default("") })
  ).optional(),
  "sort-by": _enum(["merged_at", "title"]).optional(),
  "sort-direction": _enum(["ascending", "descending"]).optional(),
  autolabeler: listOf(
    strictObject({ label: texts, files: texts, branch: texts, title: texts, body: texts })
  ).optional(),
  "exclude-labels": texts,
  "include-labels": texts,
  "exclude-paths": texts,
  "include-paths": texts,
  "version-resolver": strictObject({ major: labelled, minor: labelled, patch: labelled, default: step }).optional()
});

// src/config/release-drafter/inherit.ts
var MOST_FILES = 10;
var HARMLESS = /* @__PURE__ */ new Map([
  ["publish", "false"],
  ["prerelease", "false"],
  ["prerelease-identifier", ""],
  ["include-pre-releases", "false"],
  ["latest", "true"],
  ["commitish", ""],
  ["filter-by-commitish", "false"],
  ["filter-by-range", "*"]
]);
async function withParents(file, files, log, heirs = []) {
  const { _extends: parent2, ...own } = validateLoosely(drafterSchema, whatCounts(file, heirs), log);
  if (parent2 === void 0) return own;
  const { from, strategy = {} } = typeof parent2 === "string" ? { from: parent2 } : parent2;
  const chain = [...heirs, file];
  const found = chain.length < MOST_FILES ? await findParent(from, file.name, files) : null;
  if (!found || chain.some(({ name }) => name === found.name)) {
    const cause = found || chain.length >= MOST_FILES ? "extends without end" : "could not be read";
    log.warn(`${place(file, ["_extends"])}: "_extends" is not honoured, since ${from} ${cause}.`);
    return own;
  }
  log.info(`${file.name} extends ${found.name}.`);
  const inherited = await withParents(parseYamlFile(found.name, found.bytes), files, log, chain);
  return drafterSchema.parse(merge(inherited, own, strategy));
}
function whatCounts(file, heirs) {
  if (!isRecord(file.data)) return file;
  const isOverridden = (key) => !(key in drafterSchema.shape) && heirs.some(({ data }) => isRecord(data) && key in data);
  const kept = Object.entries(file.data).filter(
    ([key, value]) => key !== "$schema" && HARMLESS.get(key) !== String(value) && !isOverridden(key)
  );
  return { ...file, data: Object.fromEntries(kept) };
}
function findParent(from, heirName, files) {
  const [, heirRepository = null, heirPath = ""] = /^(?:([\w.-]+\/[\w.-]+):)?(.*)$/s.exec(heirName) ?? [];
  const [owner, name] = heirRepository?.split("/") ?? [];
  const home = files.repository && owner && name ? { ...files.repository, owner, name } : files.repository;
  const isBareRepository = /^(?:github:)?[\w.-]+(?:\/[\w.-]+)?$/.test(from) && !/\.(?:ya?ml|json)$/i.test(from);
  const location = parseLocation(isBareRepository ? `${from}:${heirPath}` : from, home);
  if (isBareRepository)
    return readFirst(files, location, [
      heirPath,
      ".github/release-drafter.yml",
      ".github/release-drafter.yaml"
    ]);
  return readLocation(files, { ...location, repository: location.repository ?? heirRepository });
}
function merge(inherited, own, strategy) {
  const merged = Object.entries(own).map(([key, value]) => {
    const base = inherited[key];
    const how = Array.isArray(base) && Array.isArray(value) ? strategy[key] : "override";
    if (how === "append") return [key, [base, value].flat()];
    return [key, how === "prepend" ? [value, base].flat() : value];
  });
  return { ...inherited, ...Object.fromEntries(merged) };
}

// src/config/release-drafter/read.ts
async function readReleaseDrafter(source, files, log) {
  const file = await withParents(source, files, log);
  const config = defaultConfig();
  if (Object.keys(file).length === 0) return config;
  if (file.categories?.some(({ type, exclusive }) => type === "changelog" && exclusive === false))
    log.warn(
      `${source.name}: "exclusive: false" is not honoured. A change is listed once, in its first category.`
    );
  const drafter = {
    file: withUsablePatterns(file, log),
    tagPrefix: nonEmpty(file["tag-prefix"]?.replace(/(?<![a-z])v$/i, "")),
    excludedContributors: file["exclude-contributors"] ?? [],
    sortBy: file["sort-by"] ?? "merged_at",
    descending: file["sort-direction"] !== "ascending",
    templates: templatesOf(file, bodyOf(file, source.name, log))
  };
  return { ...config, drafter };
}
function bodyOf({ header = "", template = "$CHANGES", footer = "" }, name, log) {
  const [above = "", ...below] = (header + template + footer).split("$CHANGES");
  if (below.length === 0) log.warn(`${name}: "template" has no $CHANGES, so the changes follow it.`);
  return `${above}$CHANGES${below.join("")}`;
}
function templatesOf(file, body) {
  const authorSeparator = file["change-authors-separator"] ?? ", ";
  return {
    body,
    name: nonEmpty(file["name-template"]),
    tag: nonEmpty(file["tag-template"]),
    version: nonEmpty(file["version-template"]) ?? "$MAJOR.$MINOR.$PATCH$PRERELEASE",
    category: file["category-template"] ?? "## $TITLE",
    change: nonEmpty(file["change-template"]) ?? "* $TITLE (#$NUMBER) $AUTHORS",
    author: file["change-author-template"] ?? "$AUTHOR_MENTION",
    authorSeparator,
    lastAuthorSeparator: file["change-authors-final-separator"] ?? authorSeparator,
    newcomer: file["new-contributor-template"] ?? "* $AUTHOR_MENTION made their first contribution in #$NUMBER",
    noChanges: file["no-changes-template"] ?? "* No changes",
    noContributors: file["no-contributors-template"] ?? "No contributors",
    noNewcomers: file["no-new-contributor-template"] ?? "* No new contributors"
  };
}
var nonEmpty = (text2 = "") => text2.trim() === "" ? null : text2.trim();

// src/config/read-config.ts
var READERS = {
  Draftwright: (file) => validate(configSchema, file),
  "release-drafter": readReleaseDrafter,
  GitHub: (file, _, log) => readGitHubRelease(file, log)
};
var DRAFTER_KEY = /^(?:_extends|autolabeler|categories|replacers|template|version-resolver|tag-prefix)$|-template$|^(?:ex|in)clude-|^sort-/;
async function readConfig({ name, bytes }, files, log) {
  const file = parseYamlFile(name, bytes);
  const format = detectFormat(file);
  log.info(`The config is ${name}, in ${format}'s format.`);
  return READERS[format](file, files, log);
}
function detectFormat({ name, data }) {
  if (/(?:^|[/:])draftwright[^/]*$/i.test(name)) return "Draftwright";
  if (/(?:^|[/:])release-drafter[^/]*$/i.test(name)) return "release-drafter";
  if (/(?:^|:)\.github\/release\.ya?ml$/.test(name)) return "GitHub";
  const top = isRecord(data) ? data : {};
  const keys = Object.keys(top).map((key) => key.toLowerCase());
  const { changelog } = top;
  if (isRecord(changelog) && ("categories" in changelog || "exclude" in changelog)) return "GitHub";
  return keys.some((key) => DRAFTER_KEY.test(key)) && !keys.includes("sections") ? "release-drafter" : "Draftwright";
}
export {
  readConfig
};
