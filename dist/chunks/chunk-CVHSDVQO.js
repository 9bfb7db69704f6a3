import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  parseTag
} from "./chunk-X2FCUBHW.js";

// src/config/release-drafter/variables.ts
var STEPS = ["major", "minor", "patch"];
var fillVariables = (template, variables) => template.replace(/\$([A-Z_]+)/g, (written, name) => variables[name] ?? written);
function nextVersionsUsed({ tag, name }) {
  const usedIn = (template) => STEPS.filter((step) => template?.includes(`$${nextName(step)}`));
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

export {
  fillVariables,
  nextVersionsUsed,
  ownVersionVariables,
  releaseVariables
};
