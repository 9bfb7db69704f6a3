import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  DraftwrightError
} from "./chunk-NWKKIXTS.js";

// src/markdown/nesting.ts
function unlessTooDeep(read) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof RangeError && error.message.includes("call stack"))) throw error;
    throw new DraftwrightError(
      "A release's notes nest quotes, lists or HTML too deeply to be read, so they were left as they are. Flatten that part, and run again.",
      { cause: error }
    );
  }
}

export {
  unlessTooDeep
};
