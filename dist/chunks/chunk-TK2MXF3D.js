import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);

// src/text/memoize.ts
function lazy(compute) {
  let computed;
  return () => (computed ??= { result: compute() }).result;
}
function memoize(compute) {
  const computed = /* @__PURE__ */ new Map();
  return (...args) => {
    const key = JSON.stringify(args);
    const known = computed.get(key) ?? { result: compute(...args) };
    computed.set(key, known);
    return known.result;
  };
}

export {
  lazy,
  memoize
};
