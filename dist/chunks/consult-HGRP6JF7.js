import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  ancestorsOf,
  connectTrackers,
  isInternal,
  linkTo,
  lookUpWithParents
} from "./chunk-5CFRSN76.js";
import {
  configuredIndicators,
  earliest,
  readLabels
} from "./chunk-5KHR7DHT.js";
import "./chunk-7JCLDIIT.js";
import "./chunk-KNYPPUEX.js";
import "./chunk-U7VCBVIY.js";
import "./chunk-WNVEHUUB.js";
import "./chunk-YMIKCGLZ.js";
import "./chunk-KKARR3KW.js";
import {
  hasEntry,
  isBreakingOrSecurity,
  isListed
} from "./chunk-TGT5LBZM.js";
import {
  CATEGORIES,
  EVIDENCE
} from "./chunk-YGQKXMB5.js";
import {
  count,
  nameSome
} from "./chunk-O565AWLQ.js";
import "./chunk-TK2MXF3D.js";
import {
  groupBy,
  unique,
  uniqueBy
} from "./chunk-XYOVC2WM.js";
import "./chunk-NWKKIXTS.js";
import "./chunk-JWIMU4AK.js";

// src/extras/trackers/category.ts
function informCategory(change, chain, config) {
  if (!yieldsToTicket(change)) return change;
  const [category] = chain.flatMap(
    ({ type, labels }) => categoryOf(type === null ? [] : [type], config) ?? categoryOf(labels, config) ?? []
  );
  if (!category) return change;
  const reason = `the kind of its ticket${change.breaking ? `; otherwise ${change.reason}` : ""}`;
  return { ...change, category, evidence: "issue", reason, unsure: false };
}
function yieldsToTicket({ evidence, category }) {
  if (evidence === "files" || category === "security" || category === "dependencies") return false;
  return EVIDENCE.indexOf(evidence) >= EVIDENCE.indexOf("issue");
}
function categoryOf(names, config) {
  const { configured, otherLabels } = configuredIndicators(names, null, config);
  const usual = readLabels(otherLabels.map((name) => name.replace(/^(?:user )?story$/i, "feature")));
  return (earliest(configured) ?? earliest(usual))?.category;
}

// src/extras/trackers/containers.ts
var CONTAINER_KIND = /^(?:epic|initiative|release|milestone|sprint|folder|umbrella|tracking)(?: issue)?$/i;
var CONTAINER_TITLES = [
  // "Release 18", "Mobile app v2.4", "Sprint 7: polish", "March release", "Q3 2026".
  /^(?:\S+ ){0,2}(?:release|version|sprint|cycle|milestone|iteration|week) v?\d|^(?:\S+ ){0,2}v?\d+(?:\.[\dx]+)+(?:$|:| [-–(]| release)/i,
  /^(?:\S+ ){1,2}release$|^(?:v\d+|[qh]\d(?: \S+){0,2})$/i,
  // "Epic: Checkout", "[Tracking] Search".
  /^\[?(?:epic|initiative|release|umbrella|tracking(?: issue)?|meta)[\]:]/i,
  // "Bug fixes", "iOS backlog", "Tech debt".
  /^(?:\S+ ){0,2}(?:bugs|bugfixes|fixes|improvements|issues|tasks|chores|backlog|misc|miscellaneous|debt|maintenance|polish|papercuts|wins)$/i
];
var MOST_SUB_ISSUES = 12;
var isNamedAsContainer = ({ title, type, labels }) => [type ?? "", ...labels].some((kind) => CONTAINER_KIND.test(kind)) || CONTAINER_TITLES.some((pattern) => pattern.test(title.trim().slice(0, 200)));
function containerCutter(chains) {
  const children = groupBy(unique(chains.flat()), ({ parent }) => parent);
  const isContainer = (ticket) => isNamedAsContainer(ticket) || (children.get(ticket.id)?.length ?? 0) > MOST_SUB_ISSUES;
  return (chain) => chain.some(isContainer) ? chain.slice(0, chain.findIndex(isContainer)) : chain;
}

// src/extras/trackers/apply.ts
var VERSION = /\d+(?:\.\d+)+(?:[-. ]?(?:alpha|beta|rc|preview|pre|dev|[ab](?=\d))[-. ]?\d*)?/gi;
function applyTickets(changes, tickets, config) {
  const chainsOf = (change) => change.tickets.map(({ id }) => ancestorsOf(id, tickets)).filter((chain) => chain.length > 0);
  const judged = changes.map(
    (change) => isListed(change) ? judge(change, chainsOf(change), config) : change
  );
  const byParent = config.trackers.group === "parent" || config.trackers.source === "parents";
  const belowContainers = containerCutter(judged.flatMap(chainsOf));
  const groups = groupBy(
    judged.filter((change) => hasEntry(change) && change.dependency === null),
    (change) => {
      const chain = chainsOf(change).find((candidate) => !isInternal(candidate, config));
      return belowContainers(chain ?? []).at(byParent ? -1 : 0)?.id;
    }
  );
  const byId = new Map(judged.map((change) => [change.id, change]));
  for (const ticket of uniqueBy(tickets.values(), ({ id }) => id)) {
    for (const change of joinGroup(groups.get(ticket.id) ?? [], ticket, config)) byId.set(change.id, change);
  }
  return [...byId.values()].map((change) => followEntry(change, byId));
}
function judge(change, chains, config) {
  const visible = chains.find((chain) => !isInternal(chain, config));
  const informed = withReports(informCategory(change, visible ?? chains[0] ?? [], config), chains);
  if (visible || isBreakingOrSecurity(informed)) return informed;
  if (chains.length > 0) return { ...informed, leftOut: "its ticket is internal", joins: null };
  const needsTicket = config.trackers.source === "parents" && hasEntry(change);
  return needsTicket ? { ...informed, leftOut: "it has no ticket, and `trackers.source` is `parents`" } : informed;
}
function withReports(change, chains) {
  if (change.category !== "fix") return change;
  const tickets = change.tickets.map((ticket) => {
    const [own] = chains.find(([first]) => first?.id === ticket.id) ?? [];
    const report = own && [own.title, ...own.labels, ...own.affects].join("\n").match(VERSION)?.join(" ");
    return report ? { ...ticket, report } : ticket;
  });
  return { ...change, tickets };
}
function joinGroup(group, ticket, config) {
  const ranked = group.filter((change) => !isBreakingOrSecurity(change)).sort(byFitnessToLead);
  const [lead] = ranked;
  if (!lead) return [];
  const fromParents = config.trackers.source === "parents";
  if (config.trackers.group === "none" && !fromParents && ranked.length > 1) return [];
  const takesTitle = fromParents || config.trackers.titles && lead.noteSource === "title";
  const joined = [...groupBy(ranked, ({ category }) => category).values()].flatMap(
    ([first, ...others]) => first ? others.map((change) => ({ ...change, joins: first.id })) : []
  );
  return [takesTitle ? wordByTicket(lead, ticket, config) : lead, ...joined];
}
var LEADING_ORDER = unique(["feature", "deprecation", ...CATEGORIES]);
function byFitnessToLead(a, b) {
  const rank = (change) => LEADING_ORDER.indexOf(change.category) * 2 + Number(change.noteSource === "title");
  return rank(a) - rank(b);
}
function wordByTicket(change, ticket, config) {
  const note = ticket.title.replace(/\s+/g, " ").trim();
  if (note === "") return change;
  const tickets = uniqueBy([...linkTo(ticket.id, config), ...change.tickets], ({ id }) => id);
  return { ...change, note, noteSource: "tracker", tickets };
}
function followEntry(change, byId) {
  const entry = change.joins === null ? void 0 : byId.get(change.joins);
  if (!entry || hasEntry(entry)) return change;
  return isListed(entry) ? { ...change, joins: entry.joins } : { ...change, joins: null, leftOut: change.leftOut ?? `it belongs to ${entry.id}, which is left out` };
}

// src/extras/trackers/consult.ts
async function consultTrackers(changes, context) {
  const { config, log } = context;
  const trackers = connectTrackers(context);
  if (trackers.length === 0) return changes;
  if (config.tickets.length === 0) {
    log.warn("A tracker is set, but the config names no ticket key to look for. Add `tickets` to it.");
    return changes;
  }
  const ids = unique(
    changes.filter(isListed).flatMap(({ tickets: tickets2 }) => tickets2.flatMap(({ id, url }) => url ? id : []))
  );
  log.progress(`Looking up ${count(ids.length, "ticket")}`);
  const tickets = await lookUpWithParents(trackers, ids);
  const unknown = ids.filter((id) => !tickets.has(id));
  if (unknown.length > 0) {
    const message = `No tracker knows ${nameSome(unknown)}, or the credentials may not read them.`;
    if (tickets.size === 0) {
      log.warn(message);
      return changes;
    }
    log.info(message);
  }
  const consulted = applyTickets(changes, tickets, config);
  const early = consulted.filter(
    ({ noteSource, tickets: [first] }) => noteSource === "tracker" && first && ancestorsOf(first.id, tickets).at(-1)?.doneAt === null
  );
  if (config.trackers.source === "parents" && early.length > 0) {
    const names = nameSome(early.map(({ id }) => id));
    log.warn(
      `The issue that words the entry of ${names} is not done, so its title may promise more than shipped.`
    );
  }
  return consulted;
}
export {
  consultTrackers
};
