import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  digest
} from "./chunk-WW5ERVWK.js";
import "./chunk-2UOKBGNM.js";
import "./chunk-ZN5FMDGR.js";
import "./chunk-6VIL75NO.js";
import "./chunk-7UX7LBV6.js";
import "./chunk-F4WSVJOF.js";
import "./chunk-NOCFXKGL.js";
import "./chunk-PI5WBUJD.js";
import "./chunk-3Y7CRI6P.js";
import "./chunk-CSPHPDLE.js";
import "./chunk-GC7K4CML.js";
import "./chunk-Y7PCOHNC.js";
import "./chunk-MBATZSB6.js";
import "./chunk-RWGGUPBO.js";
import "./chunk-Y765J6L7.js";
import "./chunk-ZMXYCZ5B.js";
import "./chunk-LLJ3USKN.js";
import "./chunk-FJWWYW7J.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-EOAHHFMF.js";
import "./chunk-WRGCJMXV.js";
import "./chunk-XWFASD3K.js";
import "./chunk-JDRNYWWF.js";
import "./chunk-7YYPL56M.js";
import "./chunk-Q4QMWOKA.js";
import "./chunk-YMIKCGLZ.js";
import "./chunk-5RI33DO7.js";
import "./chunk-TUU6S4MP.js";
import "./chunk-MN2LDJAV.js";
import "./chunk-BAXUWB2E.js";
import "./chunk-U7VCBVIY.js";
import "./chunk-TK2MXF3D.js";
import "./chunk-O565AWLQ.js";
import "./chunk-M67WK6PY.js";
import "./chunk-JYH5ATIF.js";
import "./chunk-V7NCLSXN.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
import "./chunk-JOV3ZQAA.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-JWIMU4AK.js";

// src/cli/digest-command.ts
import { existsSync } from "node:fs";
import { resolve } from "node:path";
var command = {
  arguments: "--since DATE [FOLDER | OWNER/NAME]\u2026",
  maxPositionals: Infinity,
  shared: ["directory", "config", "offline"],
  options: {
    since: { value: "DATE", description: "The first day (2026-03-15), or a span (7d)" },
    until: { value: "DATE", description: "The last day; by default, now" },
    "time-zone": { value: "ZONE", description: "The time zone of those days; by default, UTC" },
    "group-by": { value: "WHAT", description: "project (the default) or component" },
    focus: { value: "TEXT", description: "What the language model should stress" },
    format: { value: "FORMAT", description: "markdown (the default) or slack" },
    "dry-run": { description: "Do not post to DRAFTWRIGHT_SLACK_WEBHOOK" }
  },
  async run({ positionals, option, flag, directory, openProject, openRemote }) {
    const wanted = (positionals.length > 0 ? positionals : ["."]).map((name) => {
      const folder = resolve(directory, name);
      const isRemote = /^[\w-][\w.-]*\/[\w.-]+$/.test(name) && !existsSync(folder);
      return isRemote ? { name, open: () => openRemote(name) } : { name: folder, open: () => openProject(folder) };
    });
    const { text } = await digest(wanted, {
      since: option("since"),
      until: option("until"),
      timeZone: option("time-zone"),
      format: option("format"),
      groupBy: option("group-by"),
      focus: option("focus"),
      dryRun: flag("dry-run")
    });
    return `${text}
`;
  }
};
export {
  command
};
