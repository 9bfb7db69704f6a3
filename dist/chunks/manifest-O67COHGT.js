import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  declaredVersion,
  packageName,
  readIfValid,
  readManifest
} from "./chunk-IDYZTQCU.js";
import "./chunk-XWFASD3K.js";
import "./chunk-O565AWLQ.js";
import "./chunk-3GWMCJY3.js";
import "./chunk-JWIMU4AK.js";
export {
  declaredVersion,
  packageName,
  readIfValid,
  readManifest
};
