import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  handle,
  readBody,
  readTree
} from "./chunk-E7GU4ZRT.js";
import "./chunk-WNKRZHOX.js";
import "./chunk-2PJXP2MC.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-OYNE7VMD.js";
import "./chunk-L5VM43NE.js";
import "./chunk-LPTPR6YV.js";
import "./chunk-5EKIQQTW.js";
export {
  handle,
  readBody,
  readTree
};
