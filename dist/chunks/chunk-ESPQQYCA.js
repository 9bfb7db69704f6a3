import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  authorsOf,
  creditable,
  orderEntries,
  thank
} from "./chunk-63ZHTB4I.js";
import {
  namesBreak
} from "./chunk-YJLI4EYQ.js";
import {
  pathMatcher
} from "./chunk-6F25GUOE.js";
import {
  bareLogin,
  personKey
} from "./chunk-YMIKCGLZ.js";
import {
  isShown
} from "./chunk-W34JFA7P.js";
import {
  CATEGORIES
} from "./chunk-V6TGBPT6.js";
import {
  compareText,
  groupBy,
  uniqueBy
} from "./chunk-XYOVC2WM.js";
import {
  count,
  joinWithAnd
} from "./chunk-O565AWLQ.js";

// src/notes/joins.ts
function hostFinder(changes) {
  const shown = new Map(
    changes.filter(({ leftOut }) => leftOut === null).map((change) => [change.id, change])
  );
  const hosts = /* @__PURE__ */ new Map();
  return (change) => {
    if (change.joins === null) return change;
    const chain = /* @__PURE__ */ new Set([change]);
    let last = change;
    while (!hosts.has(last)) {
      const next = shown.get(last.joins ?? "");
      if (!next || chain.has(next) || last.breaking && !next.breaking) break;
      chain.add(next);
      last = next;
    }
    const host = hosts.get(last) ?? last;
    for (const link of chain) hosts.set(link, host);
    return host;
  };
}

// src/notes/sections.ts
var TITLES = {
  breaking: "\u{1F4A5} Breaking changes",
  security: "\u{1F512} Security",
  feature: "\u2728 Features",
  fix: "\u{1F41B} Bug fixes",
  performance: "\u26A1 Performance",
  deprecation: "\u26A0\uFE0F Deprecations",
  docs: "\u{1F4DA} Documentation",
  dependencies: "\u{1F4E6} Dependencies",
  chore: "\u{1F9F9} Chores"
};
var never = () => false;
var defaultSection = (key) => ({
  key,
  title: TITLES[key],
  hidden: false,
  foldAbove: key === "dependencies" || key === "chore" ? 0 : Infinity,
  takes: never,
  takesAsBreaking: never
});
var ownSections = (config) => config.drafter ? drafterSections(config.drafter) : config.sections.map(configuredSection);
function configuredSection(section) {
  const { title, categories, paths, hidden } = section;
  const labels = section.labels.map((label) => label.toLowerCase());
  const excludedLabels = section.exclude.labels.map((label) => label.toLowerCase());
  const excludedAuthors = section.exclude.authors.map(bareLogin);
  const takesAll = labels.includes("*") || labels.length + categories.length + paths.length === 0;
  const breakingLabels = hidden ? [] : labels.filter(namesBreak);
  const matchesPath = pathMatcher(paths);
  const hasLabel = (change, among) => change.labels.some((label) => among.includes(label.toLowerCase()));
  const admits = (change) => !hasLabel(change, excludedLabels) && !change.authors.slice(0, 1).some((author) => excludedAuthors.includes(personKey(author)));
  const matches = (change) => takesAll || categories.includes(change.category) || hasLabel(change, labels) || (change.files ?? []).some(({ path }) => matchesPath(path));
  return {
    key: `section:${title}`,
    title,
    hidden,
    foldAbove: section.folded ? 0 : Infinity,
    takes: (change) => admits(change) && matches(change),
    takesAsBreaking: (change) => admits(change) && (categories.includes("breaking") || hasLabel(change, breakingLabels))
  };
}
function drafterSections({ categories }) {
  const rest = { title: "", takes: null, takesAsBreaking: never, collapseAfter: Infinity };
  const all = categories.some(({ takes }) => takes === null) ? categories : [rest, ...categories];
  const isLeft = (change) => !categories.some(({ takes }) => takes?.(change));
  return all.map(({ title, takes, takesAsBreaking, collapseAfter }) => ({
    key: `section:${title}`,
    title,
    hidden: false,
    foldAbove: collapseAfter,
    takes: takes ?? isLeft,
    takesAsBreaking
  }));
}

// src/notes/placement.ts
function placement(config) {
  const own = ownSections(config);
  const visible = own.filter(({ hidden }) => !hidden);
  const standIn = (section) => visible.find(({ title }) => letters(title) === letters(section.title)) ?? section;
  const breaking = visible.find(({ title }) => namesBreak(title)) ?? defaultSection("breaking");
  const defaults = new Map(CATEGORIES.map((category) => [category, standIn(defaultSection(category))]));
  const alsoForBreaking = config.sections.some(({ categories }) => categories.includes("breaking")) ? visible : [];
  function sectionOf(change) {
    const takes = (section) => section.takes(change);
    if (change.breaking)
      return own.find((section) => section.takesAsBreaking(change)) ?? alsoForBreaking.find(takes) ?? breaking;
    return own.find(takes) ?? defaults.get(change.category) ?? defaultSection(change.category);
  }
  const lastOpen = visible.findLastIndex(({ foldAbove }) => foldAbove > 0);
  const rest = [...defaults.values()].filter((section) => !own.includes(section));
  const sections = [
    ...own.includes(breaking) ? [] : [breaking],
    ...visible.slice(0, lastOpen + 1),
    ...rest.filter(({ foldAbove }) => foldAbove > 0),
    ...visible.slice(lastOpen + 1),
    ...rest.filter(({ foldAbove }) => foldAbove === 0)
  ];
  return { sections, sectionOf };
}
function leaveOutHidden(changes, config) {
  const { sectionOf } = placement(config);
  const kept = changes.map((change) => leaveOut(change, config.drafter?.leftOut(change) ?? null));
  const hostOf = hostFinder(kept);
  return kept.map((change) => {
    const host = hostOf(change);
    const { hidden, title } = sectionOf(host);
    const standsAlone = host === change && change.joins !== null;
    return leaveOut(
      standsAlone ? { ...change, joins: null } : change,
      hidden ? `in the hidden section ${title}` : null
    );
  });
}
var layoutNeedsFiles = ({ sections, components, drafter }) => sections.some(({ paths }) => paths.length > 0) || Object.keys(components).length > 0 || (drafter?.needsFiles ?? false);
var leaveOut = (change, reason) => change.leftOut === null && reason !== null ? { ...change, leftOut: reason } : change;
var letters = (title) => title.toLowerCase().replace(new RegExp(":\\w+:|\\P{L}", "gu"), "");

// src/notes/components.ts
function componentFinder(components) {
  const rules = Object.entries(components).sort(([a], [b]) => fixedLength(b) - fixedLength(a)).map(([path, name]) => ({ name, matches: pathMatcher([path]) }));
  return ({ files }) => {
    const names = (files ?? []).flatMap(({ path }) => rules.find(({ matches }) => matches(path))?.name ?? []);
    const tally = [...groupBy(names, (name) => name)];
    return tally.sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || compareText(a, b))[0]?.[0] ?? null;
  };
}
var fixedLength = (glob) => glob.replace(/\/?\*+/g, "").length;

// src/notes/opening.ts
var NEWS = [
  ["breaking", "breaking change"],
  ["security", "security fix", "security fixes"],
  ["feature", "feature"],
  ["fix", "fix", "fixes"],
  ["performance", "performance improvement"],
  ["deprecation", "deprecation"],
  ["docs", "documentation change"]
];
var UPKEEP = [
  ["dependencies", "dependency update"],
  ["chore", "chore"]
];
function openingLine(entries, release, config) {
  if (entries.length === 0) {
    const what = release.changes.length === 0 ? "no changes" : "no changes to list";
    return `This release has nothing new: ${what}${release.previousTag === null ? "" : ` since ${release.previousTag}`}.`;
  }
  if (!config.show.opening) return null;
  const kinds = groupBy(entries, ({ change }) => change.breaking ? "breaking" : change.category);
  const tally = (nouns) => joinWithAnd(
    nouns.flatMap(([kind, singular, plural]) => {
      const ofKind = kinds.get(kind);
      return ofKind ? [count(ofKind.length, singular, plural)] : [];
    })
  );
  const news = tally(NEWS);
  if (news === "") return `This release has nothing new, only maintenance: ${tally(UPKEEP)}.`;
  const people = config.credit.authors ? authorsOf(entries, config).length : 0;
  return `This release has ${news}${people > 0 ? `, from ${count(people, "contributor")}` : ""}.`;
}

// src/notes/compose.ts
function composeNotes(release, config, { prose, foldList } = { prose: [], foldList: false }) {
  const entries = toEntries(leaveOutHidden(release.changes, config), config);
  return {
    release,
    config,
    opening: openingLine(entries, release, config),
    sections: toSections(entries, config, foldList),
    thanks: config.show.contributors ? thank(entries, release.newcomers, config) : [],
    prose
  };
}
var isRoutineBump = ({ category, authors }) => category === "dependencies" && authors[0]?.bot === true;
function toEntries(changes, config) {
  const componentOf = componentFinder(config.components);
  return [...groupBy(changes.filter(isShown), hostFinder(changes))].map(([change, all]) => {
    const joined = all.filter((other) => other !== change);
    const authors = [change, ...joined].flatMap((each) => isRoutineBump(each) ? [] : each.authors);
    return { change, joined, authors: creditable(authors, config), component: componentOf(change) };
  });
}
function toSections(entries, config, foldList) {
  const { sections, sectionOf } = placement(config);
  const placed = groupBy(entries, ({ change }) => sectionOf(change).key);
  const filled = uniqueBy(sections, ({ key }) => key).filter(({ key }) => placed.has(key));
  return filled.map(({ key, title, foldAbove }, at) => {
    const own = placed.get(key) ?? [];
    const folded = (foldList || own.length > foldAbove) && !own.some(({ change }) => change.breaking);
    const needsTitle = title === "" && (at > 0 || folded);
    return { key, title: needsTitle ? "Other changes" : title, folded, entries: orderEntries(own, config) };
  });
}

export {
  placement,
  leaveOutHidden,
  layoutNeedsFiles,
  composeNotes
};
