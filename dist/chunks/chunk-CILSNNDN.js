import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);

// src/commands/short-run.ts
import { setFlagsFromString } from "node:v8";
var FLAGS = {
  // The optimising compiler costs a run more time than it wins back, even with 10,000 changes.
  20: "--no-turbofan",
  // The young generation would grow to a third of the run's memory, for no gain in time.
  24: "--semi-space-growth-factor=1"
};
function tuneForShortRun() {
  const flag = FLAGS[process.versions.node.split(".", 1)[0] ?? ""];
  if (flag) setFlagsFromString(flag);
}

// src/text/log-text.ts
var SHORTEST_SECRET = 8;
function maskSecrets(text, secrets) {
  return secrets.filter(({ length }) => length >= SHORTEST_SECRET).reduce((masked, secret) => masked.replaceAll(secret, "***"), text);
}
function defuseLogText(text) {
  return text.replace(/(?![\n\t])[\p{Cc}\u2028\u2029]/gu, " ").replace(/^([^\S\n]*)::/gm, "$1: :").replaceAll("##[", "## [");
}

export {
  tuneForShortRun,
  maskSecrets,
  defuseLogText
};
