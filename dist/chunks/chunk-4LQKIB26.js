import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  collectChanges
} from "./chunk-XFT5SCKX.js";
import {
  CHECKS,
  renderDocument
} from "./chunk-2EQMQ3C4.js";
import {
  loadExtra,
  packagePaths
} from "./chunk-YZ5MQ2FW.js";
import {
  parseRemote
} from "./chunk-ADCDSHNP.js";
import {
  orWarn
} from "./chunk-4UGTFRNH.js";
import {
  printDocument
} from "./chunk-OAGNMCBN.js";
import {
  changesOf,
  composeNotes,
  isFurtherNote,
  linker,
  profileUrl
} from "./chunk-YC3A6C3Y.js";
import {
  parseTag,
  tagRef
} from "./chunk-CSPHPDLE.js";
import {
  isListed
} from "./chunk-TGT5LBZM.js";
import {
  pathMatcher
} from "./chunk-YGQKXMB5.js";
import {
  count,
  nameSome
} from "./chunk-O565AWLQ.js";
import {
  printTitle,
  safeBlocks,
  titleNodes
} from "./chunk-46SSM7X4.js";
import {
  toLf
} from "./chunk-JOV3ZQAA.js";
import {
  groupBy
} from "./chunk-XYOVC2WM.js";
import {
  fullName
} from "./chunk-KN7LHZTU.js";
import {
  DraftwrightError,
  HistoryError
} from "./chunk-NWKKIXTS.js";

// src/render/formats/names.ts
var FORMATS = {
  text: { extension: "txt", load: async () => (await import("./text-KA47N4JC.js")).printText },
  slack: { extension: "txt", load: async () => (await import("./slack-Q5GDUJYZ.js")).printSlack },
  "whats-new": { extension: "json", load: async () => (await import("./whats-new-4ABMC3BQ.js")).printWhatsNew },
  docx: { extension: "docx", load: async () => (await import("./word-WNRIQBRK.js")).printWord }
};
var isFormat = (name) => Object.hasOwn(FORMATS, name);

// src/render/formats/format.ts
var formatNotes = (format, notes, release) => formatBody(format, printDocument(renderDocument(notes, { links: "full" })), release);
async function formatBody(format, markdown, release) {
  const { readBody } = await import("./tree-5GMFYWDU.js");
  const print = await FORMATS[format].load();
  return print(readBody(markdown, release), release);
}

// src/render/manifest.ts
var nameOf = ({ login, name }) => login ?? name;
function reasonFor({ leftOut, joins, folded, reason }) {
  if (leftOut !== null) return `left out: ${leftOut}`;
  if (joins !== null) return `joins ${joins}; ${reason}`;
  return folded === null ? reason : `folded: ${folded}; ${reason}`;
}
function printManifest(release) {
  const { repository, tag, previousTag, previousReason, head, bump, bumpedBy, nextVersion } = release;
  const changes = release.changes.map((change) => ({
    id: change.id,
    pr: change.pr,
    commits: change.commits.map(({ sha }) => sha),
    title: change.title,
    note: change.note,
    moreNotes: (change.moreNotes ?? []).map(({ note, category, breaking }) => ({ note, category, breaking })),
    scope: change.scope,
    authors: change.authors.map(nameOf),
    category: change.category,
    breaking: change.breaking,
    migration: change.migration,
    listed: isListed(change),
    reason: reasonFor(change),
    unsure: change.unsure,
    folded: change.folded !== null,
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
var MOST_NAMED = 20;
var cell = (text) => printTitle(text, "|");
function printExplanation(explanation) {
  const { facts, guesses, details } = explain(explanation);
  const tables = [...guesses, ...details].flatMap(({ title, markdown }) => [`### ${title}`, markdown]);
  return [printList([printRange(explanation.notes.release), ...facts]), ...tables].join("\n\n");
}
var printList = (lines) => lines.map((line) => `- ${line}`).join("\n");
function explain(explanation) {
  const { notes, verdicts, links, mostRows } = explanation;
  const { release, sections } = notes;
  const link = linker(release, links);
  const sectionOf = new Map(
    sections.flatMap(
      ({ title, entries }) => entries.filter((entry) => !isFurtherNote(entry)).flatMap(changesOf).map(({ id }) => [id, title])
    )
  );
  const row = (change) => [link.change(change.id), cell(change.title)];
  for (const { headings, changes } of release.writtenSection?.items.toReversed() ?? [])
    for (const id of changes) sectionOf.set(id, headings.at(-1) ?? "The changelog");
  const placedRow = (change) => [
    ...row(change),
    cell(sectionOf.get(change.id) ?? ""),
    cell(reasonFor(change))
  ];
  const table = (title, header, items, cellsOf) => {
    const rows = items.slice(0, mostRows).map(cellsOf);
    const markdown = printTable(header, rows, items.length - rows.length);
    return items.length === 0 ? [] : [{ title, rows: items.length, markdown }];
  };
  const asGiven = (cells) => cells;
  const listed = release.changes.filter(isListed);
  const leftOut = release.changes.filter((change) => !isListed(change));
  const guessed = listed.filter(({ unsure, joins }) => unsure && joins === null);
  const checks = CHECKS.flatMap((name) => {
    const verdict = verdicts?.[name];
    return verdict ? [[`\`${name}\``, OUTCOMES[verdict.outcome], "message" in verdict ? cell(verdict.message) : ""]] : [];
  });
  const reviewers = sections.flatMap((section) => reviewerRow(section, link));
  const columns = ["Change", "Title", "Section", "Reason"];
  return {
    facts: printFacts(explanation, link),
    guesses: table(`Worth a look (${guessed.length})`, columns, guessed, placedRow),
    details: [
      ...table("Checks", ["Check", "Result", "Detail"], checks, asGiven),
      ...table("Who could review", ["Section", "Those who worked most on it"], reviewers, asGiven),
      ...table(`Left out (${leftOut.length})`, ["Change", "Title", "Reason"], leftOut, (change) => [
        ...row(change),
        cell(change.leftOut ?? "")
      ]),
      ...table(`Included (${listed.length})`, columns, listed, placedRow)
    ]
  };
}
var printRange = ({ previousTag, previousReason }) => previousTag === null ? `**Range:** all history, since ${previousReason}.` : `**Range:** from ${printTitle(`${previousTag}, since ${previousReason}`)}.`;
function printFacts({ notes: { release }, added, byModel }, link) {
  const named = (ids) => nameSome(ids.map(link.change), MOST_NAMED);
  return [
    `**Bump:** ${release.bump}${release.bumpedBy.length > 0 ? `, for ${named(release.bumpedBy)}` : ""}. That gives ${printTitle(release.nextVersion)}.`,
    ...added.length > 0 ? [`**New since the last run:** ${named(added)}.`] : [],
    ...byModel.length > 0 ? [`**A model wrote:** ${printTitle(byModel.join("; "))}. Read it before you publish.`] : []
  ];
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

// src/render/github-notes.ts
var HEADING = /^(#{2,3}) (.+)/;
var CHANGE = /^(.+) by @([\w-]+(?:\[bot\])?)((?: with @[\w-]+)? in \S+)$/;
var NEWCOMER = /^()@([\w-]+(?:\[bot\])?)( made their first contribution in \S+)$/;
function githubNotesProse(body, repository) {
  const content = [];
  for (const line of toLf(body).split("\n")) {
    const [, marks, heading = ""] = HEADING.exec(line) ?? [];
    const last = content.at(-1);
    if (marks) content.push({ type: "heading", depth: marks === "##" ? 2 : 3, children: titleNodes(heading) });
    else if (!line.startsWith("* ")) content.push(...safeBlocks(line));
    else if (last?.type === "list") last.children.push(toItem(line.slice(2), repository));
    else content.push({ type: "list", spread: false, children: [toItem(line.slice(2), repository)] });
  }
  return { key: "github-notes", position: "end", content };
}
function toItem(text, repository) {
  const [, title = "", login, rest = ""] = CHANGE.exec(text) ?? NEWCOMER.exec(text) ?? [];
  const words = (value) => ({ type: "text", value });
  const person = (name) => name.endsWith("[bot]") ? words(name) : { type: "link", url: profileUrl(repository, name), children: [words(`@${name}`)] };
  const children = login === void 0 ? titleNodes(text) : [...titleNodes(title), words(title === "" ? "" : " by "), person(login), words(rest)];
  return { type: "listItem", children: [{ type: "paragraph", children }] };
}

// src/pipeline/submodules.ts
async function submoduleProse(project, release) {
  if (!(await project.config()).submodules || release.previousTag === null) return [];
  const moves = await findMoves(project, release.previousTag, release.head);
  const own = moves.length > 0 ? await withinPackage(project, release, moves) : [];
  const passages = await Promise.all(own.map((move) => describeMove(project, move)));
  return passages.filter((passage) => passage !== null);
}
async function withinPackage(project, { tag, head }, moves) {
  const quiet = { ...project, log: { ...project.log, info: () => void 0 } };
  const globs = await packagePaths(quiet, parseTag(tag)?.prefix ?? "", head);
  const matches = pathMatcher(globs);
  return globs.length > 0 ? moves.filter(({ path }) => matches(path)) : moves;
}
async function findMoves({ history }, previous, head) {
  const [tagged] = await history.resolve([tagRef(previous)]);
  const [before, after] = await Promise.all([
    history.submodules(tagged ?? previous),
    history.submodules(head)
  ]);
  return [...after].flatMap(([path, { sha, url }]) => {
    const base = before.get(path)?.sha;
    return base && base !== sha ? [{ path, url, base, head: sha }] : [];
  });
}
async function describeMove(project, { path, url, base, head }) {
  const { github, log } = project;
  if (!github) {
    log.warn(
      `The submodule ${path} moved, but its changes can be listed only through GitHub's API. Set GH_TOKEN.`
    );
    return null;
  }
  const repository = neighbourAt(url, github.repository);
  if (!repository) {
    log.info(`The submodule ${path} is not on this GitHub, so its changes are not listed.`);
    return null;
  }
  try {
    const other = { ...await project.openOther(fullName(repository)), setting: () => void 0 };
    const [changes, config] = await Promise.all([collectChanges(other, { base, head }), other.config()]);
    const { submodulePassage } = await loadExtra.submodules();
    return submodulePassage(path, { repository, base, head, changes }, config);
  } catch (error) {
    if (!(error instanceof DraftwrightError)) throw error;
    throw new HistoryError(
      `The changes of the submodule ${path} could not be listed. ${error.message} Use a token that can read ${fullName(repository)}, or turn \`submodules\` off.`,
      { cause: error }
    );
  }
}
function neighbourAt(url, home) {
  const repository = parseRemote(/^\.\.?\//.test(url) ? new URL(url, `${home.url}/`).href : url, home.url);
  return repository && new URL(repository.url).host === new URL(home.url).host ? repository : null;
}

// src/pipeline/assemble-notes.ts
async function assembleNotes(project, release, llmHistory = { memory: null, previousNotes: null }) {
  const { setting, log } = project;
  const config = await project.config();
  const edit = async () => {
    const { editRelease } = await loadExtra.llm();
    return editRelease(release, { config, setting, log, ...llmHistory });
  };
  const [edited, submodules, generated] = await Promise.all([
    setting("editor-model") || setting("editor-url") ? edit() : null,
    submoduleProse(project, release),
    config["github-notes"] ? orWarn(githubNotes(project, release), log, "GitHub's own notes are not appended") : null
  ]);
  const prose = [...edited?.additions.prose ?? [], ...submodules, ...generated ?? []];
  return {
    notes: composeNotes(edited?.release ?? release, config, {
      prose,
      foldList: edited?.additions.foldList ?? false
    }),
    memory: edited?.memory ?? null,
    byModel: edited?.written ?? []
  };
}
async function githubNotes({ github }, release) {
  if (!github) return [];
  const { body } = await github.rest("POST /repos/{owner}/{repo}/releases/generate-notes", {
    tag_name: release.tag,
    ...!release.tagExists && { target_commitish: release.head },
    ...release.previousTag !== null && { previous_tag_name: release.previousTag }
  });
  return [githubNotesProse(body, github.repository)];
}

export {
  assembleNotes,
  FORMATS,
  isFormat,
  formatNotes,
  formatBody,
  printManifest,
  printExplanation,
  printList,
  explain
};
