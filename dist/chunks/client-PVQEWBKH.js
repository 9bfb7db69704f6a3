import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  connect
} from "./chunk-4DIGNQ6P.js";
import "./chunk-6TZEB6ID.js";
import "./chunk-EOAHHFMF.js";
import "./chunk-U7VCBVIY.js";
import "./chunk-TK2MXF3D.js";
import "./chunk-M67WK6PY.js";
import "./chunk-JWIMU4AK.js";
export {
  connect
};
