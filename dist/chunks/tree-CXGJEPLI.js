import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  handle,
  readBody,
  readTree
} from "./chunk-W3EPPFFZ.js";
import "./chunk-MBATZSB6.js";
import "./chunk-LLJ3USKN.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-M67WK6PY.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
import "./chunk-JWIMU4AK.js";
export {
  handle,
  readBody,
  readTree
};
