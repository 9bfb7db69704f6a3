import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  configSchema,
  defaultConfig,
  listOf
} from "./chunk-A4RB5TDP.js";
import {
  ignoreUnhandled
} from "./chunk-ZXCHEC57.js";
import {
  require_dist
} from "./chunk-XWFASD3K.js";
import {
  nearestSpelling,
  suggestSpelling
} from "./chunk-TE6YTXRH.js";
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
import {
  withUsablePatterns
} from "./chunk-D3JNYOTP.js";
import {
  count,
  joinWithAnd
} from "./chunk-O565AWLQ.js";
import {
  decodeText,
  toLf
} from "./chunk-JOV3ZQAA.js";
import {
  unique,
  uniqueBy
} from "./chunk-XYOVC2WM.js";
import {
  fullName
} from "./chunk-KN7LHZTU.js";
import {
  ConfigError,
  DraftwrightError
} from "./chunk-NWKKIXTS.js";
import {
  __toESM
} from "./chunk-JWIMU4AK.js";

// src/config/location.ts
import { posix } from "node:path";
var IN_REPOSITORY = /^(?:github:)?((?:[\w.-]+\/)?[\w.-]{2,})?:(.+)$/;
function parseLocation(text2, home) {
  if (text2.startsWith("file:")) return { repository: null, ref: null, path: text2.slice("file:".length) };
  const [, name, rest = text2] = IN_REPOSITORY.exec(text2) ?? [];
  const [, path = rest, ref = null] = /^(.+?\.(?:ya?ml|json))@(.+)$/i.exec(rest) ?? [];
  if (name === void 0 || name === "github")
    return { repository: ref !== null && home ? fullName(home) : null, ref, path };
  return { repository: name.includes("/") || !home ? name : `${home.owner}/${name}`, ref, path };
}
function readLocation(files, location) {
  const path = location.path.replaceAll("\\", "/").replace(/^\.\//, "");
  const paths = path.startsWith("/") ? [path, path.slice(1)] : [path, posix.join(".github", path)];
  return readFirst(files, location, paths);
}
async function readFirst(files, { repository, ref }, paths) {
  const found = await (repository === null ? files.read(paths) : files.readFrom(repository, ref, paths));
  for (const path of paths) {
    const bytes = found.get(path);
    if (bytes) return { name: repository === null ? path : `${repository}:${path}`, bytes };
  }
  return null;
}

// src/config/mistakes.ts
var MOST_SHOWN = 50;
function nameKey(path) {
  const steps = path.map((step2) => typeof step2 === "number" ? `[${step2}]` : `.${String(step2)}`);
  return steps.join("").replace(/^\./, "");
}
var describeMistake = (fileName, { line, message }) => `${fileName}:${line}: ${message}`;
function refusal(fileName, mistakes) {
  const sorted = mistakes.toSorted((a, b) => a.line - b.line);
  const lines = unique(sorted.map((mistake) => describeMistake(fileName, mistake)));
  const rest = lines.length > MOST_SHOWN ? [`\u2026and ${lines.length - MOST_SHOWN} more.`] : [];
  const heading = `The config has ${count(lines.length, "mistake")}:`;
  return new ConfigError([heading, ...lines.slice(0, MOST_SHOWN), ...rest].join("\n"));
}

// src/config/tidy.ts
var BOOLEANS = new Map([
  ...["true", "yes", "on"].map((word) => [word, true]),
  ...["false", "no", "off"].map((word) => [word, false])
]);
var isRecord = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
function tidy(file, root) {
  const unknownKeys = [];
  function tidyValue(value, given, path) {
    const shape = fittingShape(value, given);
    if (shape.type === "array")
      return [value].flat().map((item, at) => tidyValue(item, shape.items, [...path, at]));
    if (isRecord(value)) return shape.type === "object" ? tidyKeys(value, shape, path) : value;
    if (typeof value === "string") return tidyText(value, shape);
    const isScalar3 = typeof value === "number" || typeof value === "boolean";
    return isScalar3 && shape.type === "string" ? file.typedAt(path) ?? String(value) : value;
  }
  function tidyKeys(record2, shape, path) {
    const known = new Map(Object.entries(shape.properties ?? {}));
    const entries = Object.entries(record2).flatMap(([typed, value]) => {
      const lower = typed.toLowerCase();
      const key = known.has(lower) && !Object.hasOwn(record2, lower) ? lower : typed;
      const inner = known.get(key) ?? shape.additionalProperties;
      if (inner === false) unknownKeys.push({ path, key, choices: [...known.keys()] });
      return inner === false || value === null ? [] : [[key, tidyValue(value, inner, [...path, key])]];
    });
    return Object.fromEntries(entries);
  }
  return { data: tidyValue(file.data, root, []), unknownKeys };
}
function fittingShape(value, shape) {
  if (!isRecord(shape)) return {};
  const { anyOf } = shape;
  if (!anyOf) return shape;
  const branches = anyOf.map((branch) => fittingShape(value, branch));
  const ofKind = (kind) => branches.find(({ type }) => (type === "integer" ? "number" : type) === kind);
  const asBoolean = typeof value === "string" && BOOLEANS.has(value.toLowerCase()) ? ofKind("boolean") : void 0;
  return asBoolean ?? ofKind(Array.isArray(value) ? "array" : typeof value) ?? branches[0] ?? {};
}
function tidyText(text2, shape) {
  const word = text2.trim().toLowerCase();
  if (shape.type === "boolean") return BOOLEANS.get(word) ?? text2;
  if (shape.type === "integer" || shape.type === "number") return /^-?\d+$/.test(word) ? Number(word) : text2;
  return shape.enum?.find((choice) => String(choice).toLowerCase() === word) ?? text2;
}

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

// src/config/yaml-file.ts
var import_yaml2 = __toESM(require_dist(), 1);

// src/config/yaml-flaws.ts
var import_yaml = __toESM(require_dist(), 1);
var quoteIt = (start) => `A value that starts with ${start} must be in quotes.`;
var HINTS = {
  BAD_ALIAS: quoteIt("* or &"),
  BAD_SCALAR_START: quoteIt("@, % or `"),
  BLOCK_AS_IMPLICIT_KEY: 'Check the indentation, and put a value that holds ": " in quotes.',
  TAG_RESOLVE_FAILED: quoteIt("!"),
  UNEXPECTED_TOKEN: `Check the indentation. ${quoteIt("{ or [")}`
};
var HIDDEN_CAUSES = [
  [/^```/m, "This is a Markdown code fence, not YAML. Remove it, and the one that closes it."],
  [/^ *\t[ \t]*[^\s#]/m, "This line is indented with a tab. Indent with spaces."]
];
function syntaxFlaws(document, text2) {
  const causes = HIDDEN_CAUSES.map(([pattern, message]) => ({ at: text2.search(pattern), message }));
  const likely = document.errors.length > 0 ? causes.filter(({ at }) => at >= 0) : [];
  const tags = document.warnings.filter(({ code }) => code === "TAG_RESOLVE_FAILED");
  const unexpected = document.errors.filter(({ code }) => code === "UNEXPECTED_TOKEN");
  const echoes = new Set(unexpected.slice(likely.length > 0 ? 0 : 1));
  const errors = document.errors.filter((error) => !echoes.has(error));
  const flaws = [...errors, ...tags].map(({ code, message, pos }) => ({
    at: pos[0],
    message: `This is not valid YAML: ${message.replace(/: ".*/s, "")}. ${HINTS[code] ?? ""}`.trim()
  }));
  const anchors = /* @__PURE__ */ new Set();
  (0, import_yaml.visit)(document, {
    Value: (_, { anchor }) => void anchors.add(anchor),
    Alias: (_, { source, range }) => {
      if (!anchors.has(source)) flaws.push({ at: range?.[0], message: quoteIt("*") });
    }
  });
  return [...likely, ...flaws];
}
var secondDocument = (document) => ({
  at: document.range?.[0],
  message: 'A second document starts here. Remove the "---" line.'
});
function repeatedKeys(document) {
  const flaws = [];
  (0, import_yaml.visit)(document, {
    Map: (_, { items }) => {
      const seen = /* @__PURE__ */ new Set();
      for (const { value, range } of items.map(({ key }) => key).filter(import_yaml.isScalar)) {
        if (seen.has(value))
          flaws.push({ at: range?.[0], message: `"${String(value)}" is given twice. Join the two.` });
        seen.add(value);
      }
    }
  });
  return flaws;
}
function guessedLetters(document) {
  const flaws = [];
  (0, import_yaml.visit)(document, {
    Scalar: (_, { source, range }) => {
      if (/[\x80-\xff]/.test(source ?? ""))
        flaws.push({ at: range?.[0], message: "This text is not in UTF-8. Save the file as UTF-8." });
    }
  });
  return flaws;
}

// src/config/yaml-file.ts
var MAX_KILOBYTES = 100;
function parseYamlFile(name, bytes) {
  if (bytes.length > MAX_KILOBYTES * 1e3)
    throw new ConfigError(`${name} is over ${MAX_KILOBYTES} kB, the limit for a config file. Shorten it.`);
  const { text: saved, encoding } = decodeText(bytes);
  const text2 = withPlainSpaces(toLf(saved));
  const lineCounter = new import_yaml2.LineCounter();
  const lineAt = (offset = 0) => Math.max(1, lineCounter.linePos(offset).line);
  const options = {
    lineCounter,
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: "silent"
  };
  const [document, second] = (0, import_yaml2.parseAllDocuments)(text2, options).filter(saysSomething);
  if (!document) return { name, data: {}, doubts: [], lineOf: () => 1, typedAt: () => void 0 };
  const onLines = (flaws) => flaws.map(({ at, message }) => ({ line: lineAt(at), message }));
  const doubts = onLines([
    ...repeatedKeys(document),
    ...encoding === "latin1" ? guessedLetters(document) : []
  ]);
  const broken = onLines([...syntaxFlaws(document, text2), ...second ? [secondDocument(second)] : []]);
  if (broken.length > 0) throw refusal(name, [...uniqueBy(broken, ({ line }) => line), ...doubts]);
  dropEmptyItems(document);
  return {
    name,
    data: expand(name, document),
    doubts,
    lineOf: (path) => lineAt(find(document, path).offset),
    typedAt: (path) => {
      const { node } = find(document, path);
      return (0, import_yaml2.isScalar)(node) ? node.source : void 0;
    }
  };
}
var place = (file, path) => `${file.name}:${file.lineOf(path)}`;
var withPlainSpaces = (text2) => text2.replace(/^[ \u00a0-]*(?:[\w-]+:\u00a0)?/gm, (start) => start.replaceAll("\xA0", " "));
var isEmpty = (node) => node === null || (0, import_yaml2.isScalar)(node) && node.value === null;
var saysSomething = ({ contents, errors }) => errors.length > 0 || !isEmpty(contents);
function dropEmptyItems(document) {
  (0, import_yaml2.visit)(document, {
    Seq: (_, list) => {
      list.items = list.items.filter((item) => !isEmpty(item));
    }
  });
}
function expand(name, document) {
  try {
    return document.toJS();
  } catch (error) {
    throw new ConfigError(
      `${name}: its aliases (*name) expand too far, or merge (<<) something that is not a set of keys. Write the values out.`,
      { cause: error }
    );
  }
}
function find(document, path) {
  let node = document.contents;
  let offset = document.contents?.range?.[0];
  for (const step2 of path) {
    if ((0, import_yaml2.isAlias)(node)) node = node.resolve(document);
    if (typeof step2 === "number" && !(0, import_yaml2.isSeq)(node)) continue;
    const child = childOf(node, step2);
    node = child.value;
    if ((0, import_yaml2.isNode)(child.start)) offset = child.start.range?.[0];
  }
  return { node: (0, import_yaml2.isAlias)(node) ? node.resolve(document) : node, offset };
}
function childOf(node, step2) {
  if ((0, import_yaml2.isSeq)(node)) return { start: node.items[Number(step2)], value: node.items[Number(step2)] };
  const pairs = (0, import_yaml2.isMap)(node) ? node.items : [];
  const pair = pairs.findLast(({ key }) => String(key) === step2) ?? pairs.findLast(({ key }) => String(key).toLowerCase() === step2);
  return { start: pair?.key, value: pair?.value };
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

// src/config/load.ts
var spellings = (name) => [`.github/${name}.yml`, `.github/${name}.yaml`];
var CONFIG_PATHS = ["draftwright", "release-drafter", "release"].flatMap(spellings);
async function loadConfig(files, explicitPath, log) {
  const found = await (explicitPath === void 0 ? search(files) : findNamed(files, explicitPath));
  if (!found) {
    log.info("There is no config file, so the defaults apply.");
    return defaultConfig();
  }
  try {
    return await readConfig(found, files, log);
  } catch (error) {
    const isStray = explicitPath === void 0 && spellings("release").includes(found.name);
    if (!isStray || !(error instanceof DraftwrightError)) throw error;
    log.warn(`${found.name} cannot be followed, so the defaults apply. ${error.message}`);
    return defaultConfig();
  }
}
async function search(files) {
  const owners = ignoreUnhandled(readFromOwner(files, spellings("release-drafter")));
  return await readFirst(files, { repository: null, ref: null }, CONFIG_PATHS) ?? owners;
}
async function findNamed(files, name) {
  const location = parseLocation(name, files.repository);
  const isBareName = /^[\w.-]+$/.test(name);
  const found = await readLocation(files, location) ?? (isBareName ? await readFromOwner(files, [`.github/${name}`]) : null);
  if (found) return found;
  const hint = location.repository === null ? "Give its path from the repository's root, or name none to have one searched for." : `Check the path, and that a token is given which can read ${location.repository}.`;
  throw new ConfigError(`The config file ${name} was not found. ${hint}`);
}
async function readFromOwner(files, paths) {
  if (files.repository?.forge !== "github") return null;
  return readFirst(files, { repository: `${files.repository.owner}/.github`, ref: null }, paths);
}

export {
  isRecord,
  parseYamlFile,
  CONFIG_PATHS,
  loadConfig
};
