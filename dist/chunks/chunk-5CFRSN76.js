import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  requestJson
} from "./chunk-7JCLDIIT.js";
import {
  array,
  boolean,
  number,
  object,
  record,
  string,
  unknown
} from "./chunk-KNYPPUEX.js";
import {
  inBatches,
  unique
} from "./chunk-XYOVC2WM.js";
import {
  DraftwrightError
} from "./chunk-NWKKIXTS.js";

// src/extras/trackers/ancestors.ts
async function lookUpWithParents(trackers, ids) {
  const tickets = /* @__PURE__ */ new Map();
  for (const tracker of trackers) {
    const asked = /* @__PURE__ */ new Set();
    let wanted = unique(ids).filter((id) => !tickets.has(id));
    while (wanted.length > 0) {
      const found = await tracker.lookUp(wanted);
      for (const id of wanted) asked.add(id);
      for (const [id, ticket] of found) tickets.set(id, ticket);
      wanted = unique([...found.values()].flatMap(({ parent }) => parent ?? [])).filter(
        (id) => !asked.has(id)
      );
    }
  }
  return tickets;
}
function ancestorsOf(id, tickets) {
  const chain = [];
  let ticket = tickets.get(id);
  while (ticket && !chain.includes(ticket)) {
    chain.push(ticket);
    ticket = ticket.parent === null ? void 0 : tickets.get(ticket.parent);
  }
  return chain;
}
function isInternal(chain, { trackers }) {
  const internal = new Set(trackers["internal-labels"].map((label) => label.toLowerCase()));
  return chain.some(({ labels }) => labels.some((label) => internal.has(label.toLowerCase())));
}
function linkTo(id, config) {
  const known = config.tickets.find(({ key }) => id.replace(/-\d+$/, "") === key.toUpperCase());
  return known ? [{ id, url: known.url.replaceAll("{id}", id) }] : [];
}

// src/extras/trackers/jira-issue.ts
var JIRA_FIELDS = [
  "summary",
  "issuetype",
  "labels",
  "versions",
  "parent",
  "resolution",
  "resolutiondate"
];
var NOT_DONE = /^(?:won['’]?t|cannot|can['’]t|duplicate|declined|rejected|cancell?ed|invalid|incomplete)/i;
var issueType = object({ name: string(), hierarchyLevel: number().optional() });
var issue = object({
  key: string(),
  fields: object({
    summary: string(),
    issuetype: issueType.nullish(),
    labels: array(string()).nullish(),
    versions: array(object({ name: string() })).nullish(),
    parent: object({ key: string(), fields: object({ issuetype: issueType.nullish() }).nullish() }).nullish(),
    resolution: object({ name: string() }).nullish(),
    resolutiondate: string().nullish()
  })
});
var jiraIssue = issue.transform(({ key, fields }) => {
  const { summary, issuetype, labels, versions, parent, resolution, resolutiondate } = fields;
  return {
    id: key,
    title: summary,
    type: issuetype?.name ?? null,
    labels: labels ?? [],
    affects: versions?.map(({ name }) => name) ?? [],
    parent: parent && !isEpic(parent.fields?.issuetype) ? parent.key : null,
    doneAt: resolutiondate && !NOT_DONE.test(resolution?.name ?? "") ? new Date(resolutiondate) : null,
    hasPullRequest: false
  };
});
function isEpic(type) {
  return type?.name === "Epic" || (type?.hierarchyLevel ?? 0) > 0;
}

// src/extras/trackers/tracker.ts
function readAnswer(name, answer, schema) {
  const setting = `${name.toLowerCase()}-url`;
  if (answer.status === 429) throw new DraftwrightError(`${name}'s rate limit is used up. Run again later.`);
  if (answer.status >= 500)
    throw new DraftwrightError(`${name} is down (HTTP ${answer.status}). Run again later.`);
  const parsed = schema.safeParse(answer.json);
  if (answer.status === 200 && parsed.success) return parsed.data;
  throw new DraftwrightError(`${name} gave no list of tickets (HTTP ${answer.status}). Check \`${setting}\`.`);
}

// src/extras/trackers/jira.ts
var PAGE_SIZE = 100;
var CLOUD_HOST = /\.(?:atlassian\.(?:net|com)|jira\.com)$/;
var DAY_MS = 864e5;
var page = object({
  issues: array(jiraIssue),
  issueErrors: array(unknown()).default([]),
  nextPageToken: string().nullish(),
  total: number().default(0)
});
function jira(site) {
  const [fetchTickets, search] = site.email ? [fetchFromCloud, searchCloud] : [fetchFromDataCenter, searchDataCenter];
  return {
    async lookUp(ids) {
      const found = [];
      for (const batch of inBatches(ids, PAGE_SIZE)) {
        found.push(...await matchToIds(batch, (some) => fetchTickets(site, some)));
      }
      return new Map(found);
    },
    doneIn: (key, period) => search(site, resolvedAround(key, period))
  };
}
async function matchToIds(ids, fetchTickets) {
  const tickets = await fetchTickets(ids);
  const matches = ids.flatMap((id) => {
    const ticket = ids.length === 1 ? tickets[0] : tickets.find((candidate) => candidate.id === id);
    return ticket ? [[id, ticket]] : [];
  });
  const missing = ids.filter((id) => !matches.some(([matched]) => matched === id));
  if (tickets.length === 0 || missing.length === 0) return matches;
  for (const some of matches.length > 0 ? [missing] : inBatches(missing, Math.ceil(missing.length / 2))) {
    matches.push(...await matchToIds(some, fetchTickets));
  }
  return matches;
}
function resolvedAround(key, { since, until }) {
  const day = (date, days) => new Date(+date + days * DAY_MS).toISOString().slice(0, 10);
  return `project = ${JSON.stringify(key)} AND resolved >= "${day(since, -1)}" AND resolved < "${day(until, 2)}" ORDER BY key`;
}
async function fetchFromCloud(site, ids) {
  const answer = await post(site, "3/issue/bulkfetch", { issueIdsOrKeys: ids });
  const { issues, issueErrors } = readAnswer("Jira", answer, page);
  if (issueErrors.length > 0) throw new DraftwrightError("Jira could not read some tickets. Run again later.");
  return issues;
}
function fetchFromDataCenter(site, ids) {
  return searchDataCenter(site, `key in (${ids.map((id) => JSON.stringify(id)).join(", ")}) ORDER BY key`);
}
async function searchCloud(site, jql) {
  const tickets = [];
  let nextPageToken;
  do {
    const answer = await post(site, "3/search/jql", { jql, maxResults: PAGE_SIZE, nextPageToken });
    if (answer.status === 400 && answer.text.includes("does not exist for the field 'project'")) return [];
    const found = readAnswer("Jira", answer, page);
    tickets.push(...found.issues);
    nextPageToken = found.nextPageToken;
  } while (nextPageToken);
  return tickets;
}
async function searchDataCenter(site, jql) {
  const tickets = [];
  for (; ; ) {
    const request = { jql, validateQuery: false, maxResults: PAGE_SIZE, startAt: tickets.length };
    const { issues, total } = readAnswer("Jira", await post(site, "2/search", request), page);
    tickets.push(...issues);
    if (issues.length === 0 || tickets.length >= total) return tickets;
  }
}
async function post({ url, email, token }, path, request) {
  const answer = await requestJson(`${url.replace(/\/$/, "")}/rest/api/${path}`, {
    headers: {
      authorization: email ? `Basic ${Buffer.from(`${email}:${token}`).toString("base64")}` : `Bearer ${token}`
    },
    body: { ...request, fields: JIRA_FIELDS }
  });
  if (email && !CLOUD_HOST.test(new URL(url).hostname) && [302, 404, 405].includes(answer.status))
    throw new DraftwrightError(
      `Jira has no Cloud API at this address (HTTP ${answer.status}). For Jira Data Center, leave \`jira-email\` out, and give a personal access token as \`jira-token\`.`
    );
  const loginFailed = /FAILED|DENIED/.test(answer.headers.get("x-seraph-loginreason") ?? "");
  if (loginFailed || answer.status === 401 || answer.status === 403) {
    throw new DraftwrightError(
      "Jira refused the credentials. Check `jira-token`. Jira Cloud needs `jira-email` too; for Data Center, leave `jira-email` out. A scoped token needs https://api.atlassian.com/ex/jira/CLOUD-ID as `jira-url`."
    );
  }
  if (answer.status === 410) throw new DraftwrightError("This is Jira Cloud, so give `jira-email` too.");
  return answer;
}

// src/extras/trackers/linear.ts
var PAGE_SIZE2 = 50;
var TICKET = `fragment Ticket on Issue {
  identifier title completedAt
  parent { identifier }
  labels(first: 50) { nodes { name } }
  attachments(first: 20) { nodes { url } }
}`;
var DONE = `query Done($filter: IssueFilter!, $first: Int!, $after: String) {
  issues(filter: $filter, first: $first, after: $after, includeArchived: true) {
    nodes { ...Ticket }
    pageInfo { hasNextPage endCursor }
  }
}`;
var issue2 = object({
  identifier: string(),
  title: string(),
  completedAt: string().nullable(),
  parent: object({ identifier: string() }).nullable(),
  labels: object({ nodes: array(object({ name: string() })) }),
  attachments: object({ nodes: array(object({ url: string() })) })
}).transform(({ identifier, title, completedAt, parent, labels, attachments }) => ({
  id: identifier,
  title,
  type: null,
  affects: [],
  labels: labels.nodes.map(({ name }) => name),
  parent: parent?.identifier ?? null,
  doneAt: completedAt === null ? null : new Date(completedAt),
  hasPullRequest: attachments.nodes.some(({ url }) => /\/(?:pulls?|merge_requests)\/\d/.test(url))
}));
var aliasedIssues = object({ data: record(string(), issue2) });
var pageInfo = object({ hasNextPage: boolean(), endCursor: string().nullable() });
var issuePage = object({ data: object({ issues: object({ nodes: array(issue2), pageInfo }) }) });
var graphqlError = object({
  message: string().default(""),
  path: array(unknown()).nullish(),
  extensions: object({ code: string().optional() }).nullish()
});
var errorsOf = (answer) => object({ errors: array(graphqlError) }).safeParse(answer.json).data?.errors ?? [];
var isMiss = ({ message }) => message.startsWith("Entity not found");
var isTooComplex = ({ message }) => /too complex|complexity/i.test(message);
function mustSplit(answer, tickets) {
  if (!errorsOf(answer).some(isTooComplex)) return false;
  if (tickets > 1) return true;
  throw new DraftwrightError(
    "Even one ticket is over Linear's complexity limit for a query, so another run will not help. Use another `linear-key`, or ask Linear to raise the limit."
  );
}
function linear(workspace) {
  return {
    async lookUp(ids) {
      const found = [];
      for (const batch of inBatches(ids, PAGE_SIZE2)) found.push(...await lookUpBatch(workspace, batch));
      return new Map(found);
    },
    doneIn: (key, period) => completedIn(workspace, key, period)
  };
}
async function lookUpBatch(workspace, ids) {
  if (ids.length === 0) return [];
  const parameters = ids.map((_, at) => `$t${at}: String!`).join(", ");
  const fields = ids.map((_, at) => `t${at}: issue(id: $t${at}) { ...Ticket }`).join("\n");
  const variables = Object.fromEntries(ids.map((id, at) => [`t${at}`, id]));
  const answer = await post2(workspace, `query Tickets(${parameters}) {
${fields}
}`, variables);
  const misses = errorsOf(answer).filter(isMiss);
  if (!mustSplit(answer, ids.length) && misses.length === 0) {
    const { data } = readAnswer("Linear", answer, aliasedIssues);
    return ids.flatMap((id, at) => {
      const ticket = data[`t${at}`];
      return ticket ? [[id, ticket]] : [];
    });
  }
  if (ids.length === 1) return [];
  const rest = ids.filter((_, at) => !misses.some(({ path }) => path?.[0] === `t${at}`));
  const found = [];
  for (const some of rest.length < ids.length ? [rest] : inBatches(ids, Math.ceil(ids.length / 2))) {
    found.push(...await lookUpBatch(workspace, some));
  }
  return found;
}
async function completedIn(workspace, key, period) {
  const filter = {
    team: { key: { eq: key } },
    completedAt: { gte: period.since.toISOString(), lt: period.until.toISOString() }
  };
  const tickets = [];
  let after = null;
  let first = PAGE_SIZE2;
  for (; ; ) {
    const answer = await post2(workspace, DONE, { filter, first, after });
    if (mustSplit(answer, first)) {
      first = Math.ceil(first / 2);
      continue;
    }
    const { nodes, pageInfo: pageInfo2 } = readAnswer("Linear", answer, issuePage).data.issues;
    tickets.push(...nodes);
    if (!pageInfo2.hasNextPage || pageInfo2.endCursor === null) return tickets;
    after = pageInfo2.endCursor;
  }
}
async function post2({ url, key }, query, variables) {
  const answer = await requestJson(url, {
    // An API key goes bare; only an OAuth token is a bearer's.
    headers: { authorization: key.startsWith("lin_oauth_") ? `Bearer ${key}` : key },
    body: { query: `${query}
${TICKET}`, variables }
  });
  const errors = errorsOf(answer).filter((error) => !isMiss(error));
  const codes = errors.map(({ extensions }) => extensions?.code);
  if (codes.includes("RATELIMITED")) {
    const limit = answer.headers.get("x-ratelimit-complexity-remaining") === "0" || errors.some(isTooComplex) ? "complexity" : "requests";
    const reset = new Date(Number(answer.headers.get(`x-ratelimit-${limit}-reset`) ?? NaN));
    const when = Number.isNaN(+reset) ? "later" : `after ${reset.toISOString()}`;
    throw new DraftwrightError(`Linear's rate limit for ${limit} is used up. Run again ${when}.`);
  }
  if (answer.status === 401 || answer.status === 403 || codes.includes("AUTHENTICATION_ERROR")) {
    throw new DraftwrightError("Linear refused the credentials. Check `linear-key`.");
  }
  if (!errors.every(isTooComplex))
    throw new DraftwrightError(`Linear could not answer (HTTP ${answer.status}). Run again later.`);
  return answer;
}

// src/extras/trackers/connect.ts
function connectTrackers({ setting }) {
  const trackers = [];
  const [url, token] = [setting("jira-url"), setting("jira-token")];
  if (url && token) trackers.push(jira({ url, email: setting("jira-email"), token }));
  else if (url || token)
    throw new DraftwrightError(
      `\`${url ? "jira-token" : "jira-url"}\` is empty. Jira needs an address and a token.`
    );
  const key = setting("linear-key");
  if (key) trackers.push(linear({ url: setting("linear-url") ?? "https://api.linear.app/graphql", key }));
  return trackers;
}

export {
  lookUpWithParents,
  ancestorsOf,
  isInternal,
  linkTo,
  connectTrackers
};
