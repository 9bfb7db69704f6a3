import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  pathMatcher
} from "./chunk-YGQKXMB5.js";
import {
  compareText,
  groupBy
} from "./chunk-XYOVC2WM.js";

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

export {
  componentFinder
};
