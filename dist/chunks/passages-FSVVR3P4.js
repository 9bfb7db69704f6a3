import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  heading,
  highlightNodes,
  label,
  list,
  paragraph,
  passageProse,
  text,
  topicNodes
} from "./chunk-JYH5ATIF.js";
import "./chunk-V7NCLSXN.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
import "./chunk-JOV3ZQAA.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-JWIMU4AK.js";
export {
  heading,
  highlightNodes,
  label,
  list,
  paragraph,
  passageProse,
  text,
  topicNodes
};
