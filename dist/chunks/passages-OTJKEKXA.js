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
} from "./chunk-ZKU7KMMV.js";
import "./chunk-46SSM7X4.js";
import "./chunk-JOV3ZQAA.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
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
