import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  isStable,
  numberAt,
  parseTag,
  respell
} from "./chunk-X2FCUBHW.js";
import {
  compareText,
  groupBy
} from "./chunk-YZMZRONB.js";

// src/versions/order.ts
var STAGES = [
  ["alpha", "a"],
  ["beta", "b"],
  ["milestone", "m"],
  ["pre", "preview", "prerelease"],
  ["rc", "cr", "c"]
];
function compareVersions(a, b) {
  return compareNumbers(a, b) || compareNaturally(a.revision, b.revision) || Number(isStable(a)) - Number(isStable(b)) || compareNaturally(withStageRanks(a.prerelease), withStageRanks(b.prerelease)) || compareNaturally(a.build, b.build);
}
var compareTags = (a, b) => compareVersions(a, b) || compareText(a.name, b.name);
function compareNumbers(a, b) {
  for (let at = 0; at < Math.max(a.numbers.length, b.numbers.length); at++) {
    const difference = numberAt(a, at) - numberAt(b, at);
    if (difference !== 0) return difference;
  }
  return 0;
}
function withStageRanks(prerelease) {
  return prerelease.toLowerCase().replace(/[a-z]+/g, (word) => {
    const stage = STAGES.findIndex((words) => words.includes(word));
    return stage < 0 ? word : "zz".padEnd(stage + 3, "z");
  });
}
function compareNaturally(a, b) {
  if (a === b) return 0;
  const [left = [], right = []] = [a, b].map(
    (text) => text.toLowerCase().match(/\d+|[a-z]+/g) ?? []
  );
  for (const [at, token] of left.entries()) {
    const other = right[at];
    if (other === void 0) return 1;
    const [isNumber, isOtherNumber] = [/^\d/.test(token), /^\d/.test(other)];
    const difference = isNumber && isOtherNumber ? Number(token) - Number(other) : Number(isOtherNumber) - Number(isNumber) || compareText(token, other);
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}

// src/versions/families.ts
function readFamilies(names) {
  const families = groupBy(
    names.flatMap((name) => parseTag(name) ?? []),
    (tag) => tag.family
  );
  return new Map(
    [...families].map(([family, tags]) => [family, withoutMoving(tags).sort((a, b) => compareTags(b, a))])
  );
}
function withoutMoving(family) {
  const versions = new Set(family.map((tag) => tag.version));
  const hasDots = family.some((tag) => tag.numbers.length > 1);
  return family.filter((tag) => tag.numbers.length === 1 ? !hasDots : !versions.has(`${tag.version}.0`));
}
function isMoving(tag, families) {
  return !withoutMoving([tag, ...families.get(tag.family) ?? []]).includes(tag);
}
function defaultFamily(families, prefix) {
  const fitting = [...families].filter(([, [tag]]) => prefix === null || tag?.prefix === prefix);
  const [largest = []] = fitting.sort(([aKey, a], [bKey, b]) => b.length - a.length || compareText(aKey, bKey)).map(([, tags]) => tags);
  const plain = families.get(`${prefix ?? ""}*`) ?? [];
  const isOutgrown = plain.length * 5 < largest.length && plain.every((tag) => largest.some((other) => compareVersions(other, tag) >= 0));
  return plain.length === 0 || isOutgrown ? largest : plain;
}
function tagMeantBy(typed, families, prefix) {
  const isBare = typed.family === "*";
  const own = families.get(typed.family) ?? [];
  const family = isBare ? defaultFamily(families, prefix) : own;
  const existing = own.find((tag) => tag.name === typed.name) ?? family.find((tag) => compareVersions(tag, typed) === 0);
  if (existing) return { name: existing.name, exists: true };
  const [latest] = family;
  if (!latest) return { name: (isBare ? prefix ?? "" : "") + typed.name, exists: false };
  return { name: isBare && typed.v === "" ? respell(latest, typed.version) : typed.name, exists: false };
}
function startCandidates(tag, families) {
  const lower = (families.get(tag.family) ?? []).filter((other) => compareVersions(other, tag) < 0);
  const earlierPrereleases = lower.filter(
    (other) => !isStable(tag) && !isStable(other) && compareNumbers(other, tag) === 0
  );
  const stable = lower.filter(isStable);
  return stable.length === 0 && !isStable(tag) ? lower : [...earlierPrereleases, ...stable];
}

// src/versions/calendar.ts
var isPadded = (part) => /^0\d/.test(part ?? "");
function isCalendar(tag) {
  const year = numberAt(tag, 0);
  return tag.numbers.length > 1 && (year >= 1990 && year < 2200 || year >= 10 && year < 100 && isPadded(tag.numbers[1]));
}
function nextCalendarVersion(last, family, today) {
  const siblings = [last, ...family.filter(isCalendar)];
  const year = today.getUTCFullYear() % (numberAt(last, 0) < 100 ? 100 : 1e4);
  const date = [year, today.getUTCMonth() + 1, today.getUTCDate()].slice(0, dateParts(last, siblings));
  const ahead = date.map((part, at) => part - numberAt(last, at)).find((difference) => difference !== 0) ?? 0;
  if (ahead <= 0) return [...last.numbers.slice(0, date.length), numberAt(last, date.length) + 1].join(".");
  const pads = siblings.some((tag) => tag.numbers.slice(1, 3).some(isPadded));
  const spelt = date.map((part) => String(part).padStart(pads ? 2 : 1, "0"));
  const alwaysCounts = siblings.every((tag) => tag.numbers.length > date.length);
  const firstCount = siblings.some((tag) => numberAt(tag, date.length) === 0) ? 0 : 1;
  return [...spelt, ...alwaysCounts ? [firstCount] : []].join(".");
}
function dateParts(last, siblings) {
  const within = (at, most) => siblings.every((tag) => numberAt(tag, at) >= 1 && numberAt(tag, at) <= most);
  if (!within(1, 12)) return 1;
  const looksLikeDay = siblings.some((tag) => isPadded(tag.numbers[2]) || numberAt(tag, 2) > 3);
  return last.numbers.length > 2 && within(2, 31) && looksLikeDay ? 3 : 2;
}

export {
  compareVersions,
  compareTags,
  compareNumbers,
  readFamilies,
  isMoving,
  defaultFamily,
  tagMeantBy,
  startCandidates,
  isCalendar,
  nextCalendarVersion
};
