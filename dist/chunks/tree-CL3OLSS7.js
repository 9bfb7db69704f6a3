import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  handle,
  readBody,
  readTree
} from "./chunk-W6SUCOV2.js";
import "./chunk-V6ONBSDN.js";
import "./chunk-RD4RSDR4.js";
import "./chunk-66QW6JZI.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-JWIMU4AK.js";
export {
  handle,
  readBody,
  readTree
};
