import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);

// src/changes/titles.ts
var LONGEST_COMPARED = 300;
var TYPE = /^(?:feat|fix|perf|docs|test)(?=[(!:])/i;
var NEW_WORK = /^(?:feat|add|implement|introduce|replace|rework|support)\b/i;
function normalizeTitle(title) {
  const words = title.slice(0, LONGEST_COMPARED).toLowerCase().replace(/\((?:backport |cherry[- ]pick )?#\d+\)/g, "").replace(/^(?:\[[^\]]*\] *)+/, "").replace(/^\w+(?:\([^)]*\))?!?: /, "").match(/[\p{L}\p{N}]+/gu);
  return words?.join(" ") ?? "";
}
var announcesNewWork = (title) => NEW_WORK.test(title);
function areSimilarTitles(a, b) {
  if (a === b) return true;
  const [aType, bType] = [a, b].map((title) => TYPE.exec(title)?.[0].toLowerCase());
  const [aReverts, bReverts] = [a, b].map((title) => title.match(/\brevert/gi)?.length);
  if (aType && bType && aType !== bType || aReverts !== bReverts) return false;
  const [short = "", long = ""] = [a, b].map(normalizeTitle).sort((x, y) => x.length - y.length);
  const isTelling = short.split(" ").length >= 3 || short.length * 2 > long.length;
  return isTelling && ` ${long} `.includes(` ${short} `);
}

export {
  normalizeTitle,
  announcesNewWork,
  areSimilarTitles
};
