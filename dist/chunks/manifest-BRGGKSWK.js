import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  declaredVersion,
  packageName,
  readManifest
} from "./chunk-YXHV5S6M.js";
import "./chunk-YMXJRHXG.js";
import "./chunk-XWFASD3K.js";
import "./chunk-O565AWLQ.js";
import "./chunk-OYNE7VMD.js";
import "./chunk-JWIMU4AK.js";
export {
  declaredVersion,
  packageName,
  readManifest
};
