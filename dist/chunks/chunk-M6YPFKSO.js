import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);

// src/text/log-text.ts
var SHORTEST_SECRET = 8;
function maskSecrets(text, secrets) {
  return secrets.filter(({ length }) => length >= SHORTEST_SECRET).reduce((masked, secret) => masked.replaceAll(secret, "***"), text);
}
function escapeLogText(text) {
  return text.replace(/(?![\n\t])[\p{Cc}\u2028\u2029]/gu, " ").replace(/^([^\S\n]*)::/gm, "$1: :").replaceAll("##[", "## [");
}

export {
  maskSecrets,
  escapeLogText
};
