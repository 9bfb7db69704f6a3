import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  parseTag
} from "./chunk-X2FCUBHW.js";
import {
  anyOf,
  compileAutolabeler,
  compileReplacers,
  conditionsOf,
  labelsOf,
  pathsOf
} from "./chunk-AGV4B2L6.js";
import {
  bareLogin,
  personKey
} from "./chunk-YMIKCGLZ.js";
import {
  pathMatcher
} from "./chunk-6F25GUOE.js";
import {
  isListed
} from "./chunk-5RI33DO7.js";
import {
  CATEGORIES
} from "./chunk-MN2LDJAV.js";
import {
  count,
  joinWithAnd
} from "./chunk-O565AWLQ.js";
import {
  compareText,
  groupBy,
  unique,
  uniqueBy
} from "./chunk-XYOVC2WM.js";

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
  const breaking = visible.find(({ title }) => meansBreaking(title)) ?? defaultSection("breaking");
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
var layoutNeedsFiles = ({ sections, components, drafter }) => sections.some(({ paths }) => paths.length > 0) || Object.keys(components).length > 0 || drafter !== void 0 && drafterRules(drafter).needsFiles;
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

// src/notes/notes.ts
var changesOf = ({ change, joined }) => [
  change,
  ...joined
];

// src/notes/credit.ts
var hasPrintableName = ({ login, name }) => login !== null || name.trim() !== "" && !/\S@\S/.test(name);
function creditable(people, { credit }) {
  if (people.length === 0) return [];
  const excluded = credit.exclude.map(bareLogin);
  const knownNames = new Set(
    people.filter(({ login }) => login !== null).map(({ name }) => name.toLowerCase())
  );
  const isCreditable = (person) => !person.bot && !excluded.includes(personKey(person)) && !excluded.includes(person.name.toLowerCase()) && hasPrintableName(person) && (person.login === null ? !knownNames.has(personKey(person)) : person.login !== "ghost");
  return uniqueBy(people.filter(isCreditable), personKey);
}
function authorsOf(entries, config) {
  return creditable(
    entries.flatMap(({ authors }) => authors),
    config
  );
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

// src/notes/order.ts
function orderEntries(entries, config) {
  if (config.drafter) return inDrafterOrder(entries, config.drafter);
  const names = [null, ...Object.values(config.components)];
  const ranked = entries.map((entry) => ({ entry, ...interestIn(entry) })).sort(
    (a, b) => names.indexOf(a.entry.component) - names.indexOf(b.entry.component) || Number(b.entry.change.breaking) - Number(a.entry.change.breaking) || Number(b.hasTicket) - Number(a.hasTicket) || b.reactions - a.reactions || b.issues - a.issues
  );
  const groups = groupBy(
    ranked,
    ({ entry, hasTicket }) => entry.change.scope === null ? entry : JSON.stringify([entry.component, entry.change.breaking, hasTicket, entry.change.scope.toLowerCase()])
  );
  return [...groups.values()].flat().map(({ entry }) => entry);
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
  return [...groupBy(changes.filter(isListed), hostFinder(changes))].map(([change, all]) => {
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
  fillVariables,
  releaseVariables,
  drafterRules,
  autolabel,
  drafterBump,
  drafterTag,
  drafterTagPrefix,
  changesOf,
  hasPrintableName,
  authorsOf,
  interestIn,
  placement,
  leaveOutHidden,
  layoutNeedsFiles,
  composeNotes
};
