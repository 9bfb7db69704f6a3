import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  FORMATS
} from "./chunk-BE4Y5CAB.js";
import {
  CHECKS
} from "./chunk-MXZUG6X6.js";
import {
  renderDocument
} from "./chunk-O7XGB274.js";
import {
  printDocument
} from "./chunk-X5PZ5JQQ.js";
import {
  changesOf
} from "./chunk-63ZHTB4I.js";
import {
  linker
} from "./chunk-TX5WPSLP.js";
import {
  printTitle
} from "./chunk-MFGWYWER.js";
import {
  fullName
} from "./chunk-KN7LHZTU.js";
import {
  isShown
} from "./chunk-W34JFA7P.js";
import {
  groupBy
} from "./chunk-XYOVC2WM.js";
import {
  count,
  nameSome
} from "./chunk-O565AWLQ.js";

// src/render/manifest.ts
var nameOf = ({ login, name }) => login ?? name;
function reasonFor({ leftOut, joins, reason }) {
  if (leftOut !== null) return `left out: ${leftOut}`;
  return joins === null ? reason : `joins ${joins}; ${reason}`;
}
function printManifest(release) {
  const { repository, tag, previousTag, previousReason, head, bump, bumpedBy, nextVersion } = release;
  const changes = release.changes.map((change) => ({
    id: change.id,
    pr: change.pr,
    commits: change.commits.map(({ sha }) => sha),
    title: change.title,
    note: change.note,
    scope: change.scope,
    authors: change.authors.map(nameOf),
    category: change.category,
    breaking: change.breaking,
    migration: change.migration,
    listed: isShown(change),
    reason: reasonFor(change),
    unsure: change.unsure,
    joins: change.joins,
    backport: change.backport,
    labels: change.labels,
    closes: change.closes.map(({ number }) => number),
    tickets: change.tickets.map(({ id }) => id)
  }));
  const facts = { tag, previousTag, previousReason, head, bump, bumpedBy, nextVersion };
  const newcomers = release.newcomers.map(({ person }) => nameOf(person));
  const manifest = {
    schemaVersion: 1,
    repository: repository && fullName(repository),
    ...facts,
    newcomers,
    changes
  };
  return `${JSON.stringify(manifest, null, 2)}
`;
}

// src/render/explanation.ts
var OUTCOMES = { passed: "Passed", found: "**Found**", skipped: "Skipped", unknown: "**Could not run**" };
var cell = (text) => printTitle(text, "|");
function printExplanation({ notes, verdicts, byModel, added, links, mostRows }) {
  const { release, sections } = notes;
  const link = linker(release, links);
  const named = (ids) => nameSome(ids.map(link.change), 20);
  const sectionOf = new Map(
    sections.flatMap(({ title, entries }) => entries.flatMap(changesOf).map(({ id }) => [id, title]))
  );
  const row = (change) => [link.change(change.id), cell(change.title)];
  const placed = (change) => [
    ...row(change),
    cell(sectionOf.get(change.id) ?? ""),
    cell(reasonFor(change))
  ];
  const table = (title, header, items, cellsOf) => {
    const rows = items.slice(0, mostRows).map(cellsOf);
    return items.length === 0 ? [] : [`### ${title}`, printTable(header, rows, items.length - rows.length)];
  };
  const asGiven = (cells) => cells;
  const shown = release.changes.filter(isShown);
  const leftOut = release.changes.filter((change) => !isShown(change));
  const facts = [
    release.previousTag === null ? `**Range:** all history, since ${release.previousReason}.` : `**Range:** from ${printTitle(`${release.previousTag}, since ${release.previousReason}`)}.`,
    `**Bump:** ${release.bump}${release.bumpedBy.length > 0 ? `, for ${named(release.bumpedBy)}` : ""}. That gives ${printTitle(release.nextVersion)}.`,
    ...added.length > 0 ? [`**New since the last run:** ${named(added)}.`] : [],
    ...byModel.length > 0 ? [`**A model wrote:** ${printTitle(byModel.join("; "))}. Read it before you publish.`] : []
  ];
  const checks = CHECKS.flatMap((name) => {
    const verdict = verdicts?.[name];
    return verdict ? [[`\`${name}\``, OUTCOMES[verdict.outcome], "message" in verdict ? cell(verdict.message) : ""]] : [];
  });
  const columns = ["Change", "Title", "Section", "Reason"];
  return [
    facts.map((fact) => `- ${fact}`).join("\n"),
    ...table("Checks", ["Check", "Result", "Detail"], checks, asGiven),
    ...table(
      "Worth a look",
      columns,
      shown.filter(({ unsure, joins }) => unsure && joins === null),
      placed
    ),
    ...table(
      "Who could review",
      ["Section", "Those who worked most on it"],
      sections.flatMap((section) => reviewerRow(section, link)),
      asGiven
    ),
    ...table(`Left out (${leftOut.length})`, ["Change", "Title", "Reason"], leftOut, (change) => [
      ...row(change),
      cell(change.leftOut ?? "")
    ]),
    ...table(`Included (${shown.length})`, columns, shown, placed)
  ].join("\n\n");
}
function reviewerRow({ title, entries }, link) {
  const people = entries.flatMap(changesOf).flatMap(({ authors, reviewers }) => [...authors, ...reviewers]);
  const busiest = [
    ...groupBy(
      people.filter(({ bot }) => !bot),
      link.person
    )
  ].sort(([, a], [, b]) => b.length - a.length);
  const names = busiest.slice(0, 3).map(([name]) => name.replaceAll("|", ""));
  return names.length > 0 ? [[cell(title), names.join(", ")]] : [];
}
function printTable(header, rows, omitted) {
  const lines = [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  const rest = omitted > 0 ? `

The manifest has the other ${count(omitted, "change")}.` : "";
  return lines.join("\n") + rest;
}

// src/render/formats/format.ts
var formatNotes = (format, notes, release) => formatBody(format, printDocument(renderDocument(notes, { links: "full" })), release);
async function formatBody(format, markdown, release) {
  const { readBody } = await import("./tree-B3JVACL5.js");
  const print = await FORMATS[format].load();
  return print(readBody(markdown, release), release);
}

export {
  printManifest,
  printExplanation,
  formatNotes,
  formatBody
};
