import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);

// src/text/promises.ts
function once(compute) {
  let computed;
  return () => (computed ??= { result: compute() }).result;
}
function oncePer(compute) {
  const computed = /* @__PURE__ */ new Map();
  return (...args) => {
    const key = JSON.stringify(args);
    const result = computed.get(key) ?? once(() => compute(...args));
    computed.set(key, result);
    return result();
  };
}
function inBackground(work) {
  work.catch(() => void 0);
  return work;
}

export {
  once,
  oncePer,
  inBackground
};
