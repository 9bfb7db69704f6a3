import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  declaredVersion,
  packageName,
  readManifest
} from "./chunk-5Z4L5LFM.js";
import "./chunk-YMXJRHXG.js";
import "./chunk-JIGQXML4.js";
import "./chunk-O565AWLQ.js";
import "./chunk-OYNE7VMD.js";
import "./chunk-5EKIQQTW.js";
export {
  declaredVersion,
  packageName,
  readManifest
};
