import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  heading,
  highlightNodes,
  label,
  list,
  paragraph,
  passageProse,
  text
} from "./chunk-H6QQ4CKZ.js";
import "./chunk-W32ZSDJ7.js";
import "./chunk-L5VM43NE.js";
import "./chunk-LPTPR6YV.js";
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
