import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  heading,
  highlightNodes,
  label,
  list,
  paragraph,
  passageProse,
  text
} from "./chunk-B5Y2KOVX.js";
import "./chunk-UIXWPX57.js";
import "./chunk-OOS4GEWQ.js";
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
