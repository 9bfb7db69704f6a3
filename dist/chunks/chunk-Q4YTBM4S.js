import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  fullName
} from "./chunk-KN7LHZTU.js";
import {
  GitHubError
} from "./chunk-4W644SDK.js";
import {
  count
} from "./chunk-O565AWLQ.js";
import {
  DraftwrightError
} from "./chunk-OYNE7VMD.js";
import {
  inBatches
} from "./chunk-XYOVC2WM.js";

// src/github/quota.ts
var UNITS = { rest: "REST request", graphql: "GraphQL point" };
var RESERVED_POINTS = 10;
function requireQuota(github, api, needed, work, cure) {
  const allowance = github.allowance(api);
  if (!allowance || needed <= allowance.remaining) return;
  throw new DraftwrightError(
    `${work} takes about ${count(needed, UNITS[api])}, but the token's rate limit has ${allowance.remaining} left and resets ${allowance.resets}. ${cure}`
  );
}
function requireSpareQuota(github, points) {
  const cure = "Run it again then, or use a token with a larger limit.";
  requireQuota(github, "graphql", points + RESERVED_POINTS, "With this, the rest of the run", cure);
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
  const since = Date.now();
  const batches = inBatches(keys, Math.ceil(keys.length / queries)).map(
    (batch) => askOrSplit(github, lookup, batch, since)
  );
  return (await Promise.all(batches)).flat();
}
async function askOrSplit(github, lookup, keys, since) {
  try {
    return await ask(github, lookup, keys, since);
  } catch (error) {
    if (!(error instanceof GitHubError && error.kind === "tooComplex" && keys.length > 1)) throw error;
    const nodes = [];
    for (const half of inBatches(keys, Math.ceil(keys.length / 2))) {
      nodes.push(...await askOrSplit(github, lookup, half, since));
    }
    return nodes;
  }
}
async function ask(github, lookup, keys, since) {
  const aliases = keys.map((_, at) => `k${at}`);
  const variables = {
    ...Object.fromEntries(Object.entries(lookup.shared ?? {}).map(([name, { value }]) => [name, value])),
    ...Object.fromEntries(keys.map((key, at) => [`k${at}`, key]))
  };
  const { urgent, points, tolerates } = lookup;
  const options = { splittable: keys.length > 1, since, urgent, points, tolerates };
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

export {
  requireQuota,
  MissingRepositoryError,
  lookUp
};
