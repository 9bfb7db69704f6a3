import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  heading,
  highlightNodes,
  label,
  list,
  paragraph,
  passageProse,
  text
} from "./chunk-RQ6DEG2G.js";
import "./chunk-MFGWYWER.js";
import "./chunk-EF4DSG6Q.js";
import "./chunk-KMFIDQPH.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-5EKIQQTW.js";
export {
  heading,
  highlightNodes,
  label,
  list,
  paragraph,
  passageProse,
  text
};
