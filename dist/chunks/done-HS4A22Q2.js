import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  ancestorsOf,
  connectTrackers,
  isInternal,
  linkTo,
  lookUpWithParents
} from "./chunk-5CFRSN76.js";
import "./chunk-7JCLDIIT.js";
import "./chunk-KNYPPUEX.js";
import "./chunk-U7VCBVIY.js";
import "./chunk-TK2MXF3D.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-NWKKIXTS.js";
import "./chunk-JWIMU4AK.js";

// src/extras/trackers/done.ts
async function ticketsDone(period, context, changes = []) {
  const { config, log } = context;
  const trackers = connectTrackers(context);
  log.progress("Looking for tickets that were done");
  const done = [];
  for (const tracker of trackers) {
    for (const { key } of config.tickets) done.push(...await tracker.doneIn(key.toUpperCase(), period));
  }
  const inPeriod = done.filter(({ doneAt }) => doneAt && doneAt >= period.since && doneAt < period.until);
  if (inPeriod.length === 0) return [];
  const named = changes.flatMap(({ tickets: tickets2 }) => tickets2.flatMap(({ id, url }) => url ? id : []));
  const tickets = await lookUpWithParents(trackers, [
    ...named,
    ...inPeriod.flatMap(({ parent }) => parent ?? [])
  ]);
  for (const ticket of inPeriod) tickets.set(ticket.id, ticket);
  const linked = inPeriod.filter(({ hasPullRequest }) => hasPullRequest).map(({ id }) => id);
  const shipped = new Set([...named, ...linked].flatMap((id) => ancestorsOf(id, tickets)).map(({ id }) => id));
  const showsTitles = config.trackers.titles || config.trackers.source === "parents";
  return inPeriod.filter(({ id }) => !shipped.has(id) && !isInternal(ancestorsOf(id, tickets), config)).sort((a, b) => Number(a.doneAt) - Number(b.doneAt)).flatMap(
    ({ id, title }) => linkTo(id, config).map((link) => ({ ...link, title: showsTitles ? title : null }))
  );
}
export {
  ticketsDone
};
