import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  uniqueBy
} from "./chunk-XYOVC2WM.js";

// src/text/promises.ts
function batchLoader(keyOf, lookUp) {
  const answers = /* @__PURE__ */ new Map();
  return (items) => {
    const fresh = uniqueBy(items, keyOf).filter((item) => !answers.has(keyOf(item)));
    const found = fresh.length > 0 ? lookUp(fresh) : Promise.resolve([]);
    fresh.forEach(
      (item, at) => answers.set(
        keyOf(item),
        found.then((all) => all[at])
      )
    );
    return Promise.all(items.map(async (item) => answers.get(keyOf(item))));
  };
}
function ignoreUnhandled(work) {
  work.catch(() => void 0);
  return work;
}

export {
  batchLoader,
  ignoreUnhandled
};
