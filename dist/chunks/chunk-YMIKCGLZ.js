import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);

// src/model/history.ts
var shortSha = (sha) => sha.slice(0, 7);
var personKey = ({ login, name }) => (login ?? name).toLowerCase();
var isFullSha = (revision) => /^[\da-f]{40,64}$/.test(revision);
var bareLogin = (login) => login.toLowerCase().replace(/^@|\[bot\]$/g, "");

export {
  shortSha,
  personKey,
  isFullSha,
  bareLogin
};
