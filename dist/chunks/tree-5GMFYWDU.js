import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  handle,
  readBody,
  readTree
} from "./chunk-E4OZSARA.js";
import "./chunk-I7DVRZGE.js";
import "./chunk-OLEKMIVZ.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-NWKKIXTS.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
import "./chunk-JWIMU4AK.js";
export {
  handle,
  readBody,
  readTree
};
