import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  declaredVersion,
  packageName,
  readIfValid,
  readManifest
} from "./chunk-WRGCJMXV.js";
import "./chunk-XWFASD3K.js";
import "./chunk-O565AWLQ.js";
import "./chunk-M67WK6PY.js";
import "./chunk-JWIMU4AK.js";
export {
  declaredVersion,
  packageName,
  readIfValid,
  readManifest
};
