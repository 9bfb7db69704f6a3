import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  digest
} from "./chunk-II7CVHVJ.js";
import "./chunk-FSJJAKNZ.js";
import "./chunk-IE2X3CUV.js";
import "./chunk-2V2TFSHP.js";
import "./chunk-GYZM4WOU.js";
import "./chunk-XZEPSX22.js";
import "./chunk-NHV7O3DE.js";
import "./chunk-BQFOGJHQ.js";
import "./chunk-DPLXLPY7.js";
import "./chunk-CSPHPDLE.js";
import "./chunk-GC7K4CML.js";
import "./chunk-2WNNYYFO.js";
import "./chunk-CH34QY7G.js";
import "./chunk-CMN5YZZL.js";
import "./chunk-TG332GBS.js";
import "./chunk-WOZNCWBL.js";
import "./chunk-A5UY67JC.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-OZ5A6AGO.js";
import "./chunk-IDYZTQCU.js";
import "./chunk-XWFASD3K.js";
import "./chunk-AV732GBB.js";
import "./chunk-GPXMAKE3.js";
import "./chunk-RLNGDDJH.js";
import "./chunk-YMIKCGLZ.js";
import "./chunk-5RI33DO7.js";
import "./chunk-TUU6S4MP.js";
import "./chunk-MN2LDJAV.js";
import "./chunk-XAO6DZGA.js";
import "./chunk-O5HMZSVX.js";
import "./chunk-4TRAUINY.js";
import "./chunk-O565AWLQ.js";
import "./chunk-3GWMCJY3.js";
import "./chunk-KKZ3IS24.js";
import "./chunk-KALKCCHU.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
import "./chunk-DFLYCS6R.js";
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
