import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);

// src/model/history.ts
var shortSha = (sha) => sha.slice(0, 7);
var personKey = ({ login, name }) => (login ?? name).toLowerCase();

export {
  shortSha,
  personKey
};
