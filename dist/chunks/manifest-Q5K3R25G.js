import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  declaredVersion,
  packageName,
  readManifest
} from "./chunk-J6TU5262.js";
import "./chunk-YMXJRHXG.js";
import "./chunk-XWFASD3K.js";
import "./chunk-OYNE7VMD.js";
import "./chunk-O565AWLQ.js";
import "./chunk-JWIMU4AK.js";
export {
  declaredVersion,
  packageName,
  readManifest
};
