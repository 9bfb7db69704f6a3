import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  heading,
  highlightNodes,
  label,
  list,
  paragraph,
  passageProse,
  text
} from "./chunk-2JPDJM2O.js";
import "./chunk-WKFDEQZH.js";
import "./chunk-RD4RSDR4.js";
import "./chunk-KMFIDQPH.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-YZMZRONB.js";
import "./chunk-JWIMU4AK.js";
export {
  heading,
  highlightNodes,
  label,
  list,
  paragraph,
  passageProse,
  text
};
