import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  require_dist
} from "./chunk-XWFASD3K.js";
import {
  count
} from "./chunk-O565AWLQ.js";
import {
  ConfigError
} from "./chunk-M67WK6PY.js";
import {
  decodeText,
  toLf
} from "./chunk-JOV3ZQAA.js";
import {
  unique,
  uniqueBy
} from "./chunk-XYOVC2WM.js";
import {
  __toESM
} from "./chunk-JWIMU4AK.js";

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
  function tidyKeys(record, shape, path) {
    const known = new Map(Object.entries(shape.properties ?? {}));
    const entries = Object.entries(record).flatMap(([typed, value]) => {
      const lower = typed.toLowerCase();
      const key = known.has(lower) && !Object.hasOwn(record, lower) ? lower : typed;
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
function tidyText(text, shape) {
  const word = text.trim().toLowerCase();
  if (shape.type === "boolean") return BOOLEANS.get(word) ?? text;
  if (shape.type === "integer" || shape.type === "number") return /^-?\d+$/.test(word) ? Number(word) : text;
  return shape.enum?.find((choice) => String(choice).toLowerCase() === word) ?? text;
}

// src/config/yaml-file.ts
var import_yaml2 = __toESM(require_dist(), 1);

// src/config/mistakes.ts
var MOST_SHOWN = 50;
function nameKey(path) {
  const steps = path.map((step) => typeof step === "number" ? `[${step}]` : `.${String(step)}`);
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
function syntaxFlaws(document, text) {
  const causes = HIDDEN_CAUSES.map(([pattern, message]) => ({ at: text.search(pattern), message }));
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
  const text = withPlainSpaces(toLf(saved));
  const lineCounter = new import_yaml2.LineCounter();
  const lineAt = (offset = 0) => Math.max(1, lineCounter.linePos(offset).line);
  const options = {
    lineCounter,
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: "silent"
  };
  const [document, second] = (0, import_yaml2.parseAllDocuments)(text, options).filter(saysSomething);
  if (!document) return { name, data: {}, doubts: [], lineOf: () => 1, typedAt: () => void 0 };
  const onLines = (flaws) => flaws.map(({ at, message }) => ({ line: lineAt(at), message }));
  const doubts = onLines([
    ...repeatedKeys(document),
    ...encoding === "latin1" ? guessedLetters(document) : []
  ]);
  const broken = onLines([...syntaxFlaws(document, text), ...second ? [secondDocument(second)] : []]);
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
var withPlainSpaces = (text) => text.replace(/^[ \u00a0-]*(?:[\w-]+:\u00a0)?/gm, (start) => start.replaceAll("\xA0", " "));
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
  for (const step of path) {
    if ((0, import_yaml2.isAlias)(node)) node = node.resolve(document);
    if (typeof step === "number" && !(0, import_yaml2.isSeq)(node)) continue;
    const child = childOf(node, step);
    node = child.value;
    if ((0, import_yaml2.isNode)(child.start)) offset = child.start.range?.[0];
  }
  return { node: (0, import_yaml2.isAlias)(node) ? node.resolve(document) : node, offset };
}
function childOf(node, step) {
  if ((0, import_yaml2.isSeq)(node)) return { start: node.items[Number(step)], value: node.items[Number(step)] };
  const pairs = (0, import_yaml2.isMap)(node) ? node.items : [];
  const pair = pairs.findLast(({ key }) => String(key) === step) ?? pairs.findLast(({ key }) => String(key).toLowerCase() === step);
  return { start: pair?.key, value: pair?.value };
}

export {
  nameKey,
  describeMistake,
  refusal,
  isRecord,
  tidy,
  parseYamlFile,
  place
};
