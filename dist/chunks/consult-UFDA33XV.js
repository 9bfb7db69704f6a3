import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  ancestorsOf,
  connectTrackers,
  isInternal,
  linkTo,
  lookUpWithParents
} from "./chunk-IRWDJW7I.js";
import {
  configuredIndicators,
  earliest,
  readLabels
} from "./chunk-HHLY2HOF.js";
import "./chunk-MZXIGHKN.js";
import "./chunk-YMIKCGLZ.js";
import "./chunk-6F25GUOE.js";
import {
  hasEntry,
  isBreakingOrSecurity,
  isListed
} from "./chunk-5RI33DO7.js";
import "./chunk-OJ7G7INB.js";
import {
  CATEGORIES,
  EVIDENCE
} from "./chunk-MN2LDJAV.js";
import "./chunk-63UHSHTU.js";
import "./chunk-7KNTD3AU.js";
import "./chunk-4TRAUINY.js";
import {
  count,
  nameSome
} from "./chunk-O565AWLQ.js";
import "./chunk-OYNE7VMD.js";
import {
  groupBy,
  unique,
  uniqueBy
} from "./chunk-XYOVC2WM.js";
import "./chunk-5EKIQQTW.js";

// src/extras/trackers/category.ts
function informCategory(change, lineage, config) {
  if (!yieldsToTicket(change)) return change;
  const [category] = lineage.flatMap(
    ({ type, labels }) => categoryOf(type === null ? [] : [type], config) ?? categoryOf(labels, config) ?? []
  );
  if (!category) return change;
  const reason = change.reason.replace(/^.*?(?=; breaking by |$)/s, "the kind of its ticket");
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

// src/extras/trackers/apply.ts
function applyTickets(changes, tickets, config) {
  const lineagesOf = (change) => change.tickets.map(({ id }) => ancestorsOf(id, tickets)).filter((lineage) => lineage.length > 0);
  const judged = changes.map(
    (change) => isListed(change) ? judge(change, lineagesOf(change), config) : change
  );
  const byParent = config.trackers.group === "parent" || config.trackers.source === "parents";
  const groups = groupBy(
    judged.filter((change) => hasEntry(change) && change.dependency === null),
    (change) => {
      const lineage = lineagesOf(change).find((candidate) => !isInternal(candidate, config));
      return lineage?.at(byParent ? -1 : 0)?.id;
    }
  );
  const byId = new Map(judged.map((change) => [change.id, change]));
  for (const ticket of uniqueBy(tickets.values(), ({ id }) => id)) {
    for (const change of joinGroup(groups.get(ticket.id) ?? [], ticket, config)) byId.set(change.id, change);
  }
  return [...byId.values()].map((change) => followEntry(change, byId));
}
function judge(change, lineages, config) {
  const visible = lineages.find((lineage) => !isInternal(lineage, config));
  const informed = informCategory(change, visible ?? lineages[0] ?? [], config);
  if (visible || isBreakingOrSecurity(informed)) return informed;
  if (lineages.length > 0) return { ...informed, leftOut: "its ticket is internal", joins: null };
  const needsTicket = config.trackers.source === "parents" && hasEntry(change);
  return needsTicket ? { ...informed, leftOut: "it has no ticket, and `trackers.source` is `parents`" } : informed;
}
function joinGroup(group, ticket, config) {
  const [lead, ...others] = group.filter((change) => !isBreakingOrSecurity(change)).sort(byFitnessToLead);
  if (!lead) return [];
  const fromParents = config.trackers.source === "parents";
  if (config.trackers.group === "none" && !fromParents && others.length > 0) return [];
  const takesTitle = fromParents || config.trackers.titles && lead.noteSource === "title";
  return [
    takesTitle ? wordByTicket(lead, ticket, config) : lead,
    ...others.map((change) => ({ ...change, joins: lead.id }))
  ];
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
  const ids = unique(changes.filter(isListed).flatMap(({ tickets: tickets2 }) => tickets2.map(({ id }) => id)));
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
