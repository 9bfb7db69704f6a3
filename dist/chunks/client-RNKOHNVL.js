import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  connect
} from "./chunk-RK4CGIQO.js";
import "./chunk-ID7CCGCN.js";
import "./chunk-OZ5A6AGO.js";
import "./chunk-O5HMZSVX.js";
import "./chunk-4TRAUINY.js";
import "./chunk-3GWMCJY3.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-JWIMU4AK.js";
export {
  connect
};
