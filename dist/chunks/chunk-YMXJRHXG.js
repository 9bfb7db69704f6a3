import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  DraftwrightError
} from "./chunk-OYNE7VMD.js";

// src/manifests/spelling.ts
var PYTHON_PHASES = /* @__PURE__ */ new Map([
  ["a", "a"],
  ["alpha", "a"],
  ["b", "b"],
  ["beta", "b"],
  ["c", "rc"],
  ["rc", "rc"],
  ["pre", "rc"],
  ["preview", "rc"],
  ["dev", ".dev"],
  ["post", ".post"]
]);
var isVersion = (text) => /^v?\d+\.\d[\w.+-]*$/i.test(text);
var isPlaceholder = (version) => /^v?0(?:\.0)+(?!\.?\d)|placeholder|semantic|managed|automated/i.test(version);
var isUnderWay = (version) => /(?:snapshot|dev)[.-]?\d*$/i.test(version);
function partsOf(version) {
  const [, numbers = "", prerelease = "", build = ""] = /^v?(\d+(?:\.\d+)*)[-._]?([^+]*)(.*)$/i.exec(version) ?? [];
  return { numbers, prerelease, build };
}
var sameVersion = (a, b) => essence(a) === essence(b);
function essence(version) {
  const { numbers, prerelease } = partsOf(version);
  const trimmed = (parts) => parts.slice(0, Math.max(1, parts.findLastIndex((part) => part !== "0") + 1));
  const words = prerelease.toLowerCase().match(/\d+|[a-z]+/g) ?? [];
  return [numbers.split("."), words.map((word) => PYTHON_PHASES.get(word) ?? word)].map((parts) => trimmed(parts.map(withoutLeadingZeros)).join(".")).join("-");
}
var withoutLeadingZeros = (part) => part.replace(/^0+(?=\d)/, "");
var asTagged = (version) => version;
var asSemver = (version) => {
  const { numbers, prerelease, build } = partsOf(version);
  const [major, minor = "0", patch = "0", ...more] = numbers.split(".").map(withoutLeadingZeros);
  if (more.length > 0) throw new DraftwrightError(`it takes three numbers, and ${version} has more`);
  return [major, minor, patch].join(".") + (prerelease && `-${prerelease}`) + build;
};
var asPython = (version) => {
  const { numbers, prerelease, build } = partsOf(version);
  const phases = (prerelease.toLowerCase().match(/[a-z]+[-._]?\d*|\d+/g) ?? []).map((part) => {
    const phase = PYTHON_PHASES.get(part.replace(/[^a-z]/g, ""));
    if (!phase) throw new DraftwrightError(`Python has no "${prerelease}", only alpha, beta, rc and dev`);
    return phase + (part.replace(/\D/g, "") || "0");
  });
  return numbers + phases.join("") + build;
};
var asRuby = (version) => {
  const { numbers, prerelease } = partsOf(version);
  return numbers + (prerelease && `.${prerelease.replaceAll("-", ".")}`);
};

export {
  isVersion,
  isPlaceholder,
  isUnderWay,
  partsOf,
  sameVersion,
  asTagged,
  asSemver,
  asPython,
  asRuby
};
