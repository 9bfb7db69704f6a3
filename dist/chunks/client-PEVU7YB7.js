import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  connect
} from "./chunk-2266BCO5.js";
import "./chunk-6TZEB6ID.js";
import "./chunk-Q6UTFWO7.js";
import "./chunk-O5HMZSVX.js";
import "./chunk-4TRAUINY.js";
import "./chunk-M67WK6PY.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-JWIMU4AK.js";
export {
  connect
};
