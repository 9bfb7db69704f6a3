import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  handle,
  readBody,
  readTree
} from "./chunk-VCRQSOOT.js";
import "./chunk-MWSVWPY4.js";
import "./chunk-YEVGGRGR.js";
import "./chunk-66QW6JZI.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-5EKIQQTW.js";
export {
  handle,
  readBody,
  readTree
};
