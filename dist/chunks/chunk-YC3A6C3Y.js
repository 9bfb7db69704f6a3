import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  parseTag
} from "./chunk-CSPHPDLE.js";
import {
  componentFinder
} from "./chunk-4X6OMOS4.js";
import {
  anyOf,
  compileAutolabeler,
  compileReplacers,
  conditionsOf,
  labelsOf,
  pathsOf
} from "./chunk-D3JNYOTP.js";
import {
  isBuilt,
  mayShip
} from "./chunk-WNVEHUUB.js";
import {
  bareLogin,
  personKey
} from "./chunk-YMIKCGLZ.js";
import {
  isBreakingOrSecurity,
  isListed
} from "./chunk-TGT5LBZM.js";
import {
  CATEGORIES,
  pathMatcher
} from "./chunk-YGQKXMB5.js";
import {
  escapeUrl,
  printTitle
} from "./chunk-46SSM7X4.js";
import {
  compareText,
  groupBy,
  unique,
  uniqueBy
} from "./chunk-XYOVC2WM.js";
import {
  fullName,
  pageUrl
} from "./chunk-KN7LHZTU.js";

// src/config/means-breaking.ts
var meansBreaking = (name) => /breaking|incompatib|(?:^|semver\W*|version\W*|bump\W*)major$/i.test(name) && !/\b(?:non?|not)\W*breaking/i.test(name);

// src/config/release-drafter/categories.ts
var STEPS = ["major", "minor", "patch"];
function compileCategories(file) {
  const all = [...file.categories ?? [], ...fromOldKeys(file)];
  const ofType = (type) => all.filter((category) => category.type === type);
  const included = ofType("pre-include").flatMap(conditionsOf);
  const isIncluded = included.length > 0 ? anyOf(included) : () => true;
  const isExcluded = anyOf(ofType("pre-exclude").flatMap(conditionsOf));
  const hasVersionRule = all.some(
    (category) => category.type === "version-resolver" || category["semver-increment"]
  );
  return {
    categories: ofType("changelog").map(toSection),
    leftOut: (change) => {
      if (!isIncluded(change)) return "not included by release-drafter's config";
      return isExcluded(change) ? "excluded by release-drafter's config" : null;
    },
    bump: hasVersionRule ? resolver(ofType("changelog"), ofType("version-resolver")) : null,
    needsFiles: all.flatMap(conditionsOf).some((condition) => pathsOf(condition).length > 0)
  };
}
function fromOldKeys(file) {
  const steps = file["version-resolver"];
  const resolvers = STEPS.flatMap((step) => {
    const labels = labelsOf(steps?.[step] ?? {});
    return labels.length > 0 ? [{ type: "version-resolver", labels, "semver-increment": step }] : [];
  });
  return [
    { type: "pre-include", when: [{ labels: file["include-labels"], paths: file["include-paths"] }] },
    { type: "pre-exclude", when: [{ labels: file["exclude-labels"] }, { paths: file["exclude-paths"] }] },
    ...resolvers,
    ...steps?.default ? [{ type: "version-resolver", "semver-increment": steps.default }] : []
  ];
}
function toSection(category) {
  const conditions = conditionsOf(category);
  const { title = "", "collapse-after": collapseAfter = -1 } = category;
  const takes = conditions.length > 0 ? anyOf(conditions) : null;
  return {
    title: title.trim(),
    takes,
    takesAsBreaking: anyOf(conditions.flatMap(askingForBreak)),
    collapseAfter: collapseAfter < 0 ? Infinity : collapseAfter
  };
}
function askingForBreak(condition) {
  if (typeof condition.conventional === "object" && condition.conventional.breaking) return [condition];
  const labels = labelsOf(condition).filter(meansBreaking);
  return labels.length > 0 ? [{ ...condition, label: [], labels }] : [];
}
function resolver(sections, rules) {
  const isOpen = (category) => conditionsOf(category).length === 0;
  const fallback = rules.find(isOpen)?.["semver-increment"] ?? "patch";
  const bySection = matchesAmong(sections.filter((category) => !isOpen(category)));
  const byRule = matchesAmong(rules.filter((category) => !isOpen(category)));
  const rest = sections.filter(isOpen).slice(0, 1);
  return (changes) => {
    const asked = changes.flatMap((change) => {
      const own = bySection(change);
      return [
        ...(own.length > 0 ? own : rest).map((category) => category["semver-increment"]),
        ...byRule(change).map((category) => category["semver-increment"] ?? "patch")
      ];
    });
    return STEPS.find((step) => asked.includes(step)) ?? fallback;
  };
}
function matchesAmong(categories) {
  const tests = categories.map((category) => anyOf(conditionsOf(category)));
  return (change) => {
    const matching = categories.filter((_, at) => tests[at]?.(change));
    const last = matching.findIndex(({ exclusive }) => exclusive);
    return last < 0 ? matching : matching.slice(0, last + 1);
  };
}

// src/config/release-drafter/variables.ts
var STEPS2 = ["major", "minor", "patch"];
var fillVariables = (template, variables) => template.replace(/\$([A-Z_]+)/g, (written, name) => variables[name] ?? written);
function nextVersionsUsed({ tag, name }) {
  const usedIn = (template) => STEPS2.filter((step) => template?.includes(`$${nextName(step)}`));
  return tag?.includes("$RESOLVED_VERSION") ? [] : [...usedIn(tag), ...usedIn(name)];
}
function ownVersionVariables(version, isTagged, templates) {
  const formatted = fillVariables(templates.version, partsOf(version));
  const printed = isTagged && !formatted.includes(version) ? version : formatted;
  const names = ["RESOLVED_VERSION", "INPUT_VERSION", ...nextVersionsUsed(templates).map(nextName)];
  return Object.fromEntries(names.flatMap((name) => withParts(name, version, printed)));
}
function releaseVariables(release, templates) {
  const previous = parseTag(release.previousTag ?? "");
  const [major = 0, minor = 0, patch = 0] = previous?.numbers.map(Number) ?? [];
  const next = {
    NEXT_MAJOR_VERSION: `${major + 1}.0.0`,
    NEXT_MINOR_VERSION: `${major}.${minor + 1}.0`,
    NEXT_PATCH_VERSION: `${major}.${minor}.${previous?.prerelease ? patch : patch + 1}`,
    NEXT_PRERELEASE_VERSION: release.prerelease ? release.version : `${release.version}-0`
  };
  const computed = Object.entries(next).flatMap(
    ([name, version]) => withParts(name, version, fillVariables(templates.version, partsOf(version)))
  );
  return {
    ...Object.fromEntries(computed),
    ...ownVersionVariables(release.version, release.tagExists, templates),
    PREVIOUS_TAG: release.previousTag ?? "",
    OWNER: release.repository?.owner ?? "",
    REPOSITORY: release.repository?.name ?? ""
  };
}
var nextName = (step) => `NEXT_${step.toUpperCase()}_VERSION`;
function partsOf(version) {
  const tag = parseTag(version);
  const [MAJOR = "0", MINOR = "0", PATCH = "0"] = tag?.numbers ?? [];
  return { MAJOR, MINOR, PATCH, PRERELEASE: tag?.prerelease ?? "", COMPLETE: version };
}
function withParts(name, version, printed) {
  const parts = Object.entries(partsOf(version)).filter(([part]) => part !== "COMPLETE");
  return [[name, printed], ...parts.map(([part, value]) => [`${name}_${part}`, value])];
}

// src/config/release-drafter/rules.ts
var compiled = /* @__PURE__ */ new WeakMap();
function drafterRules(drafter) {
  const rules = compiled.get(drafter) ?? compile(drafter);
  compiled.set(drafter, rules);
  return rules;
}
function compile({ file }) {
  const categories = compileCategories(file);
  return {
    ...categories,
    needsFiles: categories.needsFiles || (file.autolabeler ?? []).some((rule) => rule.files?.length),
    labelsFor: compileAutolabeler(file.autolabeler),
    replace: compileReplacers(file.replacers)
  };
}
function autolabel(change, config) {
  const added = config.drafter ? drafterRules(config.drafter).labelsFor(change) : [];
  return added.length > 0 ? { ...change, labels: [...change.labels, ...added] } : change;
}
function drafterBump(changes, config) {
  if (!config.drafter) return null;
  const [fixed] = nextVersionsUsed(config.drafter.templates);
  return fixed ?? drafterRules(config.drafter).bump?.(changes.filter(({ leftOut }) => leftOut === null)) ?? null;
}
function drafterTag(version, config) {
  const templates = config.drafter?.templates;
  if (!templates?.tag) return null;
  const tag = fillVariables(templates.tag, ownVersionVariables(version, false, templates)).trim();
  return /^[^\s$]*\d[^\s$]*$/.test(tag) ? tag : null;
}
var drafterTagPrefix = (config) => config.drafter?.tagPrefix ?? null;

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
var MINOR_TITLES = {
  feature: "\u2728 Minor features",
  fix: "\u{1F41B} Minor fixes",
  performance: "\u26A1 Minor speed-ups",
  deprecation: "\u26A0\uFE0F Minor deprecations"
};
var never = () => false;
var builtInSection = (key, title, folded) => ({
  key,
  title,
  hidden: false,
  foldAbove: folded ? 0 : Infinity,
  takes: never,
  takesAsBreaking: never
});
var defaultSection = (key, { fold }) => builtInSection(key, TITLES[key], key === "dependencies" || key === "chore" || key === "docs" && fold.docs);
function minorSection(category) {
  const title = MINOR_TITLES[category];
  return title === void 0 ? null : builtInSection(`minor:${category}`, title, true);
}
var isMinorSection = (key) => key.startsWith("minor:");
var isOwnSection = (key) => key.startsWith("section:");
var ownSections = (config) => config.drafter ? drafterSections(config.drafter) : config.sections.map(configuredSection);
function configuredSection(section) {
  const { title, categories, paths, hidden } = section;
  const labels = section.labels.map((label) => label.toLowerCase());
  const excludedLabels = section.exclude.labels.map((label) => label.toLowerCase());
  const excludedAuthors = section.exclude.authors.map(bareLogin);
  const takesAll = labels.includes("*") || labels.length + categories.length + paths.length === 0;
  const breakingLabels = hidden ? [] : labels.filter(meansBreaking);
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
function drafterSections(drafter) {
  const { categories } = drafterRules(drafter);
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
  const breaking = visible.find(({ title }) => meansBreaking(title)) ?? defaultSection("breaking", config);
  const defaults = new Map(
    CATEGORIES.map((category) => [category, standIn(defaultSection(category, config))])
  );
  const alsoForBreaking = config.sections.some(({ categories }) => categories.includes("breaking")) ? visible : [];
  function sectionOf(change) {
    const takes = (section) => section.takes(change);
    if (change.breaking)
      return own.find((section) => section.takesAsBreaking(change)) ?? alsoForBreaking.find(takes) ?? breaking;
    const minor = change.folded !== null && config.fold.minor ? minorSection(change.category) : null;
    return own.find(takes) ?? minor ?? defaults.get(change.category) ?? defaultSection(change.category, config);
  }
  const lastOpen = visible.findLastIndex(({ foldAbove }) => foldAbove > 0);
  const rest = [...defaults.values()].filter((section) => !own.includes(section));
  const folds = rest.filter(({ foldAbove }) => foldAbove === 0);
  const sections = [
    ...own.includes(breaking) ? [] : [breaking],
    ...visible.slice(0, lastOpen + 1),
    ...rest.filter(({ foldAbove }) => foldAbove > 0),
    ...visible.slice(lastOpen + 1),
    // Documentation leads the folds, because it opens when nothing else is in view.
    ...folds.filter(({ key }) => key === "docs"),
    ...CATEGORIES.flatMap((category) => minorSection(category) ?? []),
    ...folds.filter(({ key }) => key !== "docs")
  ];
  return { sections, sectionOf };
}
function leaveOutHidden(changes, config) {
  const { sectionOf } = placement(config);
  const kept = changes.map(
    (change) => leaveOut(change, config.drafter ? drafterRules(config.drafter).leftOut(change) : null)
  );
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
function withTrueFolds(changes, config) {
  const { sectionOf } = placement(config);
  return changes.map(
    (change) => change.folded === null || isMinorSection(sectionOf(change).key) ? change : { ...change, folded: null }
  );
}
var layoutNeedsFiles = ({ sections, components, drafter }) => sections.some(({ paths }) => paths.length > 0) || Object.keys(components).length > 0 || drafter !== void 0 && drafterRules(drafter).needsFiles;
var leaveOut = (change, reason) => change.leftOut === null && reason !== null ? { ...change, leftOut: reason } : change;
var letters = (title) => title.toLowerCase().replace(new RegExp(":\\w+:|\\P{L}", "gu"), "");

// src/notes/notes.ts
var changesOf = ({ change, joined }) => [
  change,
  ...joined
];
var isFurtherNote = ({ key, change }) => key !== change.id;

// src/notes/credit.ts
var hasPrintableName = ({ login, name }) => login !== null || name.trim() !== "" && !/\S@\S/.test(name);
var squeezed = (name) => name.normalize("NFD").toLowerCase().replace(/[\u0300-\u036f]|[ -]/g, "");
function creditable(people, { credit }) {
  if (people.length === 0) return [];
  const excluded = credit.exclude.map(bareLogin);
  const knownNames = new Set(
    people.flatMap(({ login, name }) => login === null ? [] : [login, name].map(squeezed))
  );
  const isCreditable = (person) => !person.bot && !excluded.includes(personKey(person)) && !excluded.includes(person.name.toLowerCase()) && hasPrintableName(person) && (person.login === null ? !knownNames.has(squeezed(person.name)) : person.login !== "ghost");
  return uniqueBy(
    people.filter(isCreditable),
    (person) => person.login === null ? squeezed(person.name) : personKey(person)
  );
}
function authorsOf(entries, config) {
  return creditable(
    entries.flatMap(({ authors }) => authors),
    config
  );
}
var MOST_REPEATS = 3;
function findSoleAuthor(entries, config) {
  const { credit, templates, drafter } = config;
  if (!credit.authors || credit.repeat || templates.entry !== void 0 || drafter) return null;
  const isByBots = ({ change, authors }) => authors.length === 0 && change.authors[0]?.bot === true;
  const byPeople = entries.filter((entry) => !isByBots(entry));
  const [author, ...others] = authorsOf(byPeople, config);
  const wroteAll = others.length === 0 && byPeople.every(({ authors }) => authors.length > 0);
  return author && wroteAll && byPeople.length > MOST_REPEATS ? author : null;
}
function thank(entries, newcomers, config) {
  const changes = entries.flatMap(changesOf);
  const authors = new Set(entries.flatMap((entry) => entry.authors.map(personKey)));
  const others = (people, own) => creditable(
    people.filter((person) => person !== null),
    config
  ).filter((person) => !own.some((author) => personKey(author) === personKey(person)));
  const greetings = newcomers.filter(({ person }) => authors.has(personKey(person))).map(({ person, change }) => ({ person, work: change }));
  const reports = changes.flatMap(
    ({ closes, authors: authors2 }) => closes.flatMap(
      ({ author, number }) => others([author], authors2).map((person) => ({ person, work: number }))
    )
  );
  const reviews = changes.flatMap(
    ({ id, reviewers, authors: authors2 }) => others(reviewers, authors2).map((person) => ({ person, work: id }))
  );
  const thanks = [
    ...byPerson(greetings).map(([person, changes2]) => ({ role: "newcomer", person, changes: changes2 })),
    ...byPerson(reports).map(([person, issues]) => ({ role: "reporter", person, issues })),
    ...byPerson(reviews).map(([person, changes2]) => ({ role: "reviewer", person, changes: changes2 }))
  ];
  return thanks.filter(({ role }) => config.credit[`${role}s`]);
}
function byPerson(deeds) {
  return [...groupBy(deeds, ({ person }) => personKey(person)).values()].flatMap(
    (own) => own[0] ? [[own[0].person, unique(own.map(({ work }) => work))]] : []
  );
}

// src/notes/emoji.ts
var EMOJI = new RegExp("^(?:\\p{Extended_Pictographic}|\\ufe0f|:\\w+:)+ *", "u");
var inStyleOf = (headings, title) => headings.length === 0 || headings.some((each) => EMOJI.test(each)) ? title : title.replace(EMOJI, "");

// src/classify/harm.ts
var SEVERE = /\b(?:crash\w*|panic\w*|segfault\w*|leak\w*|overflow\w*|regression(?! test)|deadlock\w*|hang(?:s|ing)?|freez\w+|corrupt\w*|data loss)\b/i;
var CONSEQUENCE = /\b(?:br[eo]ak(?:s|ing)?|broke|caus(?:e[sd]?|ing)|prevent\w*|lead(?:s|ing) to|led to|result(?:s|ed|ing) in|ignored|(?:that|which) (?:made|makes|stop\w+|kept|hid\w*|disabl\w+)|(?:not|never|n't) work\w*)\b/i;
var tellsOfSevereHarm = (text) => SEVERE.test(text);
var tellsOfHarm = (text) => SEVERE.test(text) || CONSEQUENCE.test(text);

// src/notes/first-release.ts
var OPENING_VERSION = /^(?:0\.|\d{4}\.|\d{1,3}(?:\.0)*(?:$|[-+])|\d{1,3}(?:\.0)+\.?[a-z])/;
var isFirstRelease = ({ previousTag, lastStable, version }, { show }) => show["first-release"] && previousTag === null && lastStable === null && OPENING_VERSION.test(version);
var REPAIR = /^(?:avoid|prevent|stop|never|ensure|guard|revert|restore|do not|don't|no longer)\b|\b(?:fix|bug|correct|repair|mend|wrong|incorrect|missing)/i;
function foldUnshipped(change) {
  if (change.category === "feature" || change.folded !== null) return change;
  return isNewWork(change) ? {
    ...change,
    category: "feature",
    unsure: true,
    reason: "it is in a first release, and tells of no fix"
  } : { ...change, folded: "it changes what was never released" };
}
var isNewWork = ({ category, evidence, note, files, unsure }) => category === "fix" && evidence === "words" && !REPAIR.test(note) && !tellsOfHarm(note) && (files?.some(({ path, status }) => status === "added" && mayShip(path) && !isBuilt(path)) ?? unsure);

// src/notes/order.ts
function orderEntries(entries, config) {
  if (config.drafter) return inDrafterOrder(entries, config.drafter);
  const names = [null, ...Object.values(config.components)];
  const ranked = entries.toSorted(
    (a, b) => names.indexOf(a.component) - names.indexOf(b.component) || Number(b.change.breaking) - Number(a.change.breaking) || compareInterest(a, b)
  );
  const groups = groupBy(ranked, (entry) => {
    const { breaking, scope } = entry.change;
    return scope === null ? entry : JSON.stringify([entry.component, breaking, interestIn(entry).hasTicket, scope.toLowerCase()]);
  });
  return [...groups.values()].flat();
}
function compareInterest(first, second) {
  const [a, b] = [interestIn(first), interestIn(second)];
  return Number(b.hasTicket) - Number(a.hasTicket) || b.reactions - a.reactions || b.issues - a.issues;
}
function interestIn(entry) {
  const changes = changesOf(entry);
  return {
    hasTicket: changes.some(({ tickets }) => tickets.length > 0),
    reactions: changes.reduce((sum, { reactions }) => sum + reactions, 0),
    issues: changes.reduce((sum, { closes }) => sum + closes.length, 0)
  };
}
function inDrafterOrder(entries, { sortBy, descending }) {
  const keyOf = ({ change }) => sortBy === "title" ? change.title.toLowerCase() : change.mergedAt;
  const ascending = entries.toSorted((a, b) => compareText(keyOf(a), keyOf(b)));
  return descending ? ascending.reverse() : ascending;
}

// src/notes/long-sections.ts
var LONGEST_SECTION = 60;
var MOST_IN_VIEW = 40;
var SMALLEST_GROUP = 3;
var CONTAINER = /^(?:src|source|sources|lib|libs|main|java|kotlin|org|com|packages|pkg|crates|modules|internal|include|app|apps)$/i;
var isRestOfSection = (key) => key.startsWith("more:");
function splitLongSection(section) {
  const { key, title, entries } = section;
  if (section.folded || entries.length <= LONGEST_SECTION) return [section];
  const areas = findAreas(entries);
  const inView = new Set(mostImportant(entries, areas));
  const isInView = (entry) => inView.has(entry) || isBreakingOrSecurity(entry.change);
  const rest = entries.filter((entry) => !isInView(entry));
  return [
    { ...section, entries: groupByArea(entries.filter(isInView), areas) },
    { key: `more:${key}`, title: `${title}, continued`, folded: true, entries: groupByArea(rest, areas) }
  ].filter((part) => part.entries.length > 0);
}
function mostImportant(entries, areas) {
  const isGuess = ({ change }) => Number(change.unsure);
  const isWritten = ({ change }) => Number(change.noteSource !== "title");
  const severe = new Set(entries.filter(({ change }) => tellsOfSevereHarm(change.note)));
  const compare = (a, b) => compareInterest(a, b) || Number(severe.has(b)) - Number(severe.has(a)) || isWritten(b) - isWritten(a) || isGuess(a) - isGuess(b);
  const turns = [...groupBy(entries.toSorted(compare), (entry) => areas.get(entry)).values()].sort((a, b) => b.length - a.length).flatMap((ofArea) => ofArea.map((entry, at) => ({ entry, turn: Math.floor(at / SMALLEST_GROUP) })));
  return turns.sort((a, b) => compare(a.entry, b.entry) || a.turn - b.turn).slice(0, MOST_IN_VIEW).map(({ entry }) => entry);
}
function groupByArea(entries, areas) {
  const groups = groupBy(entries, (entry) => areas.get(entry) ?? null);
  const labelOf = (entry) => {
    const area = areas.get(entry) ?? null;
    return entry.component ?? ((groups.get(area)?.length ?? 0) >= SMALLEST_GROUP ? area : null);
  };
  return entries.map((entry) => underLabel(entry, labelOf(entry))).sort((a, b) => compareText(a.component ?? "", b.component ?? ""));
}
function underLabel(entry, component) {
  const { change } = entry;
  const repeatsLabel = change.scope?.toLowerCase() === component;
  return { ...entry, component, change: repeatsLabel ? { ...change, scope: null } : change };
}
function findAreas(entries) {
  const folders = new Map(entries.map((entry) => [entry, foldersOf(entry)]));
  const sharing = groupBy([...folders.values()].flat(), (folder) => folder);
  const folderOf = (entry) => folders.get(entry)?.filter((folder) => (sharing.get(folder)?.length ?? 0) * 2 <= entries.length).map((folder) => folder.slice(folder.lastIndexOf("/") + 1)).find((name) => !CONTAINER.test(name));
  return new Map(
    entries.map((entry) => [
      entry,
      entry.component ?? (entry.change.scope ?? folderOf(entry))?.toLowerCase() ?? null
    ])
  );
}
function foldersOf({ change }) {
  const paths = (change.files ?? []).map(({ path }) => path).filter((path) => mayShip(path) && !isBuilt(path));
  const folders = paths.flatMap(
    (path) => Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index))
  );
  return [...groupBy(folders, (folder) => folder)].filter(([, within]) => within.length * 2 > paths.length).map(([folder]) => folder).sort((a, b) => a.length - b.length);
}

// src/notes/learnt-headings.ts
function withLearntHeadings(sections, headings) {
  if (headings.length === 0 || sections.some(({ key }) => isOwnSection(key))) return sections;
  const titles = headings.map(({ title }) => title);
  const placeOf = (key) => headings.findIndex(({ category }) => category === key);
  let place = -1;
  const ranked = sections.map((section) => {
    const learnt = placeOf(section.key);
    const isFold = section.folded && !isRestOfSection(section.key);
    if (learnt >= 0 && section.key !== "breaking") place = learnt;
    const title = headings[learnt]?.title ?? inStyleOf(titles, section.title);
    return { section: { ...section, title }, rank: isFold ? headings.length : place };
  });
  const ordered = ranked.sort((a, b) => a.rank - b.rank).map(({ section }) => section);
  return [...groupBy(ordered, ({ title, folded }) => `${String(folded)} ${title}`).values()].flatMap(
    (same) => same[0] ? { ...same[0], entries: same.flatMap(({ entries }) => entries) } : []
  );
}

// src/notes/tally.ts
function tallyOf({
  release,
  config,
  sections,
  soleAuthor
}) {
  const entries = sections.flatMap((section) => section.entries);
  const people = new Set(
    config.credit.authors && !soleAuthor ? authorsOf(entries, config).map(personKey) : []
  );
  return {
    entries: sections.flatMap(
      (section) => section.entries.map(({ key, change, authors }) => ({
        key,
        section: section.key,
        countedAs: change.breaking ? "breaking" : isMinorSection(section.key) ? "minor" : change.category,
        authors: authors.map(personKey).filter((author) => people.has(author))
      }))
    ),
    isShown: config.show.opening,
    isFirstRelease: isFirstRelease(release, config),
    docsAreNews: !config.fold.docs,
    hasChanges: release.changes.length > 0,
    previousTag: release.previousTag
  };
}

// src/notes/written-section.ts
var coveredIds = ({ items }) => new Set(items.flatMap(({ changes }) => changes));
function foldUncovered(changes, section) {
  const covered = coveredIds(section);
  return changes.map((change) => {
    const isShown = covered.has(change.id) || isBreakingOrSecurity(change);
    return {
      ...change,
      folded: isShown ? null : `this version's section of ${section.path} does not cite it`
    };
  });
}
function uncoveredEntries(entries, section) {
  const covered = coveredIds(section);
  return entries.filter(
    (entry) => !(isBreakingOrSecurity(entry.change) ? [entry.change] : changesOf(entry)).some(
      ({ id }) => covered.has(id)
    )
  );
}

// src/notes/compose.ts
function composeNotes(release, config, { prose, foldList } = { prose: [], foldList: false }) {
  const written = release.writtenSection;
  const marked = written ? foldUncovered(release.changes, written) : isFirstRelease(release, config) ? release.changes.map(foldUnshipped) : release.changes;
  const changes = withTrueFolds(leaveOutHidden(marked, config), config);
  const entries = toEntries(changes, config);
  const page = {
    release: { ...release, changes },
    config,
    sections: written ? foldsBelow(written, entries, config, release) : withLearntHeadings(toSections(entries, config, foldList), release.headings ?? []),
    soleAuthor: findSoleAuthor(entries, config)
  };
  const isThanked = written?.items.some(
    ({ headings: headings2 }) => headings2.some((title) => /\bcontributors\b/i.test(title))
  );
  const thanks = config.show.contributors && !isThanked ? thank(entries, release.newcomers, config) : [];
  const headings = written ? headingsOf(written) : page.sections.map(({ title }) => title);
  const thanksTitle = inStyleOf(written || release.headings?.length ? headings : [], "\u{1F64C} Contributors");
  return { ...page, tally: written ? null : tallyOf(page), thanks, thanksTitle, prose };
}
var asPlainList = (config) => ({
  ...config,
  fold: { ...config.fold, "long-sections": false },
  credit: { ...config.credit, repeat: true },
  show: { ...config.show, "other-changes": false }
});
var isRoutineBump = ({ category, authors }) => category === "dependencies" && authors[0]?.bot === true;
function toEntries(changes, config) {
  const componentOf = componentFinder(config.components);
  const toEntry = (key, change, joined) => {
    const authors = [change, ...joined].flatMap((each) => isRoutineBump(each) ? [] : each.authors);
    return { key, change, joined, authors: creditable(authors, config), component: componentOf(change) };
  };
  const furtherNotes = (change) => (change.moreNotes ?? []).map(
    ({ key, ...note }) => toEntry(`note:${change.id}:${key}`, { ...change, ...note }, [])
  );
  return [...groupBy(changes.filter(isListed), hostFinder(changes))].flatMap(([change, all]) => [
    toEntry(
      change.id,
      change,
      all.filter((other) => other !== change)
    ),
    ...all.flatMap(furtherNotes)
  ]);
}
function foldsBelow(written, entries, config, { previousTag, lastStable }) {
  const titleOf = ({ key, title, entries: entries2 }) => key === "breaking" && previousTag === lastStable && entries2.every(({ change }) => change.inChangelog === "covered") ? `${title} from the prereleases` : title;
  return toSections(uncoveredEntries(entries, written), config, true).map((section) => ({
    ...section,
    title: inStyleOf(headingsOf(written), titleOf(section)),
    folded: section.folded && section.key !== "security"
  }));
}
var headingsOf = ({ items }) => items.flatMap(({ headings }) => headings);
function toSections(entries, config, foldList) {
  const { sections, sectionOf } = placement(config);
  const placed = groupBy(entries, ({ change }) => sectionOf(change).key);
  const filled = uniqueBy(sections, ({ key }) => key).filter(({ key }) => placed.has(key));
  const isOpen = ({ key, foldAbove }) => (placed.get(key)?.length ?? 0) <= foldAbove;
  const showsDocs = !filled.some(isOpen);
  return filled.flatMap((rule, at) => {
    const { key, title } = rule;
    const own = placed.get(key) ?? [];
    const staysOpen = !foldList && (isOpen(rule) || key === "docs" && showsDocs);
    const folded = !staysOpen && !own.some(({ change }) => change.breaking);
    const needsTitle = title === "" && (at > 0 || folded);
    const section = {
      key,
      title: needsTitle ? "Other changes" : title,
      folded,
      entries: orderEntries(own, config)
    };
    return config.fold["long-sections"] && !isOwnSection(key) ? splitLongSection(section) : section;
  });
}

// src/render/references.ts
function linker({ repository, changes }, style) {
  const shas = new Map(changes.map(({ id, sha }) => [id, sha]));
  const url = (page, id) => repository ? pageUrl(repository, page, id) : "";
  const link = (text, address) => style === "full" && address !== "" ? printLink(text, address) : text;
  const personUrl = ({ login }) => repository && login !== null ? profileUrl(repository, login) : "";
  return {
    change: (id) => {
      const number = /^[#!](\d+)$/.exec(id)?.[1];
      if (number === void 0) return link(id, url("commit", shas.get(id) ?? id));
      return link(repository?.forge === "gitlab" ? `!${number}` : id, url("pull", number));
    },
    issue: (number) => link(`#${number}`, url("issue", number)),
    person: (person) => person.login !== null && /^[a-z\d][\w.-]*$/i.test(person.login) ? link(`@${person.login}`, personUrl(person)) : printTitle(person.login ?? person.name, "*_~"),
    changeUrl: ({ pr, sha }) => pr === null ? url("commit", sha) : url("pull", pr),
    personUrl
  };
}
var profileUrl = (repository, login) => repository.url.slice(0, -fullName(repository).length) + encodeURIComponent(login);
var printLink = (markdown, url) => `[${markdown}](${escapeUrl(url)})`;
function compareUrl({ repository, previousTag, tag }) {
  if (!repository) return "";
  return previousTag === null ? pageUrl(repository, "commits", tag) : pageUrl(repository, "compare", `${previousTag}...${tag}`);
}

export {
  fillVariables,
  releaseVariables,
  drafterRules,
  autolabel,
  drafterBump,
  drafterTag,
  drafterTagPrefix,
  tellsOfHarm,
  changesOf,
  isFurtherNote,
  hasPrintableName,
  authorsOf,
  interestIn,
  isRestOfSection,
  placement,
  leaveOutHidden,
  layoutNeedsFiles,
  composeNotes,
  asPlainList,
  linker,
  profileUrl,
  printLink,
  compareUrl
};
