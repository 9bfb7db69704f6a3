import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  suggestSpelling
} from "./chunk-BRVV7MAK.js";
import {
  UsageError
} from "./chunk-OYNE7VMD.js";

// src/checks/check.ts
var CHECKS = [
  "version",
  "version-files",
  "blockers",
  "reverted-later",
  "late-changes",
  "assets",
  "migration"
];
var skipped = (message) => ({ outcome: "skipped", message });
function verdictOn(findings, describe) {
  return findings.length === 0 ? { outcome: "passed" } : { outcome: "found", message: describe(findings) };
}
function readCheckNames(text) {
  const words = text.toLowerCase().split(/[\s,]+/).filter((word) => word !== "" && word !== "none");
  return words.map((word) => {
    const name = CHECKS.find((check) => check === word);
    if (!name) throw new UsageError(`There is no check "${word}". ${suggestSpelling(word, CHECKS)}`);
    return name;
  });
}
var failedAmong = (names, verdicts) => names.filter((name) => ["found", "unknown"].includes(verdicts[name].outcome));

export {
  CHECKS,
  skipped,
  verdictOn,
  readCheckNames,
  failedAmong
};
