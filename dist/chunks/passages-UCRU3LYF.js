import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  heading,
  highlightNodes,
  label,
  list,
  paragraph,
  passageProse,
  text
} from "./chunk-M7FCBHCK.js";
import "./chunk-YQZW5RFV.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-YZMZRONB.js";
import "./chunk-YEVGGRGR.js";
import "./chunk-66QW6JZI.js";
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
