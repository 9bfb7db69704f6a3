import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  connect
} from "./chunk-OMSWPIUF.js";
import "./chunk-S2SIRPGZ.js";
import "./chunk-N4QHVW43.js";
import "./chunk-5VX3MNZ2.js";
import "./chunk-NM223FYW.js";
import "./chunk-OYNE7VMD.js";
import "./chunk-YZMZRONB.js";
import "./chunk-JWIMU4AK.js";
export {
  connect
};
