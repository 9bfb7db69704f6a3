import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  fillVariables,
  nextVersionsUsed,
  ownVersionVariables
} from "./chunk-CVHSDVQO.js";

// src/config/release-drafter/rules.ts
function autolabel(change, config) {
  const added = config.drafter?.labelsFor(change) ?? [];
  return added.length > 0 ? { ...change, labels: [...change.labels, ...added] } : change;
}
function drafterBump(changes, config) {
  if (!config.drafter) return null;
  const [fixed] = nextVersionsUsed(config.drafter.templates);
  return fixed ?? config.drafter.bump?.(changes.filter(({ leftOut }) => leftOut === null)) ?? null;
}
function drafterTag(version, config) {
  const templates = config.drafter?.templates;
  if (!templates?.tag) return null;
  const tag = fillVariables(templates.tag, ownVersionVariables(version, false, templates)).trim();
  return /^[^\s$]*\d[^\s$]*$/.test(tag) ? tag : null;
}
var drafterTagPrefix = (config) => config.drafter?.tagPrefix ?? null;

// src/commands/meanwhile.ts
import { setImmediate } from "node:timers/promises";
async function meanwhile(compute) {
  await setImmediate();
  return await compute();
}

export {
  autolabel,
  drafterBump,
  drafterTag,
  drafterTagPrefix,
  meanwhile
};
