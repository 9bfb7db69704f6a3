import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  connect
} from "./chunk-BVBXBHJ6.js";
import "./chunk-HXSF3MED.js";
import "./chunk-3LSZI4AT.js";
import "./chunk-U7VCBVIY.js";
import "./chunk-TK2MXF3D.js";
import "./chunk-NWKKIXTS.js";
import "./chunk-JWIMU4AK.js";
export {
  connect
};
