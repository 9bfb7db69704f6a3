import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  ifTooComplex
} from "./chunk-3LSZI4AT.js";
import {
  count
} from "./chunk-O565AWLQ.js";
import {
  inBatches
} from "./chunk-XYOVC2WM.js";
import {
  fullName
} from "./chunk-KN7LHZTU.js";
import {
  DraftwrightError
} from "./chunk-NWKKIXTS.js";

// src/github/quota.ts
var UNITS = { rest: "REST request", graphql: "GraphQL point" };
var RESERVED_POINTS = 10;
var QuotaError = class extends DraftwrightError {
  manualEntry = "troubleshooting.md#github-refuses-or-does-not-answer";
};
function requireQuota(github, api, needed, work, hint) {
  const quota = github.quota(api);
  if (!quota || needed <= quota.remaining) return;
  throw new QuotaError(
    `${work} takes about ${count(needed, UNITS[api])}, but the token's rate limit has ${quota.remaining} left and resets ${quota.resets}. ${hint}`
  );
}
function requireSpareQuota(github, points) {
  const hint = "Run it again then, or use a token with a larger limit.";
  requireQuota(github, "graphql", points + RESERVED_POINTS, "With this, the rest of the run", hint);
}

// src/github/lookup.ts
var MissingRepositoryError = class extends DraftwrightError {
  constructor(github) {
    super(
      `GitHub has no repository ${fullName(github.repository)} that the token may read. Check the name and the token.`
    );
  }
};
async function lookUp(github, lookup, keys) {
  if (keys.length === 0) return [];
  const queries = Math.ceil(keys.length / lookup.batchSize);
  if (lookup.extra) requireSpareQuota(github, queries * (lookup.points ?? 1));
  const batches = inBatches(keys, Math.ceil(keys.length / queries)).map(
    (batch) => askOrSplit(github, lookup, batch)
  );
  return (await Promise.all(batches)).flat();
}
var PARTS = 5;
var MOST_FAILURES = { batch: 2, single: 4 };
var failures = /* @__PURE__ */ new WeakMap();
async function askOrSplit(github, lookup, keys, isPart = false) {
  const counts = failures.get(github) ?? /* @__PURE__ */ new Map();
  failures.set(github, counts);
  const kind = `${lookup.name} ${Math.ceil(Math.log(keys.length) / Math.log(PARTS))}`;
  const isHopeless = () => (counts.get(kind) ?? 0) >= MOST_FAILURES[keys.length > 1 ? "batch" : "single"];
  const hasFallback = keys.length > 1 || lookup.extra === true || lookup.fallback !== void 0;
  const answered = ask(github, lookup, keys, {
    hasFallback,
    skipIf: hasFallback ? isHopeless : void 0
  }).then((nodes) => {
    counts.delete(kind);
    return nodes;
  });
  return ifTooComplex(answered, async (error) => {
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    if (keys.length === 1 && lookup.fallback) return [await lookup.fallback(keys[0])];
    if (keys.length === 1 || lookup.extra && isPart) throw error;
    const nodes = [];
    for (const part of inBatches(keys, Math.ceil(keys.length / PARTS)))
      nodes.push(...await askOrSplit(github, lookup, part, true));
    return nodes;
  });
}
async function ask(github, lookup, keys, retrying) {
  const aliases = keys.map((_, at) => `k${at}`);
  const variables = {
    ...Object.fromEntries(Object.entries(lookup.shared ?? {}).map(([name, { value }]) => [name, value])),
    ...Object.fromEntries(keys.map((key, at) => [`k${at}`, key]))
  };
  const options = { ...retrying, points: lookup.points, tolerates: lookup.tolerates };
  const text = queryText(lookup, aliases);
  const answers = lookup.atRoot ? await github.query(text, variables, options) : (await github.query(text, variables, options)).repository;
  if (!answers) throw new MissingRepositoryError(github);
  return aliases.map((alias) => answers[alias] ?? null);
}
function queryText({ name, keyType, field, atRoot, shared = {}, fragments = "" }, aliases) {
  const declarations = [
    ...atRoot ? [] : ["$owner: String!", "$name: String!"],
    ...Object.entries(shared).map(([variable, { type }]) => `$${variable}: ${type}`),
    ...aliases.map((alias) => `$${alias}: ${keyType}`)
  ];
  const fields = aliases.map((alias) => `${alias}: ${field(`$${alias}`)}`).join("\n");
  const selection = atRoot ? fields : `repository(owner: $owner, name: $name) {
${fields}
}`;
  return `query ${name}(${declarations.join(", ")}) {
${selection}
}
${fragments}`;
}

// src/model/log.ts
var orWarn = forgiving("warn");
var orNotice = forgiving("notice");
function forgiving(level) {
  return async (work, log, loss) => {
    try {
      return await work;
    } catch (error) {
      if (!(error instanceof DraftwrightError)) throw error;
      log[level](`${loss}. ${error.message}`);
      return null;
    }
  };
}

// src/github/nodes.ts
var present = (connection) => (connection?.nodes ?? []).filter((node) => node !== null);
function toPerson({ __typename, login }) {
  const name = login.replace(/\[bot\]$/, "");
  return {
    login: __typename === "Mannequin" ? null : name,
    name,
    bot: __typename === "Bot" || name !== login
  };
}

export {
  requireQuota,
  MissingRepositoryError,
  lookUp,
  present,
  toPerson,
  orWarn,
  orNotice
};
