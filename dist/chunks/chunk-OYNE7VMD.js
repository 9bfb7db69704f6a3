import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);

// src/model/errors.ts
var DraftwrightError = class extends Error {
};
var UsageError = class extends DraftwrightError {
};
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

export {
  DraftwrightError,
  UsageError,
  messageOf
};
