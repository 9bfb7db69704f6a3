import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);

// src/config/names-break.ts
var namesBreak = (name) => /breaking|incompatib|(?:^|semver\W*|version\W*|bump\W*)major$/i.test(name) && !/\b(?:non?|not)\W*breaking/i.test(name);

export {
  namesBreak
};
