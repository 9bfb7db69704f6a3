import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  digest
} from "./chunk-CWY4F3UV.js";
import "./chunk-5N5XPA3N.js";
import "./chunk-PYN5Q5QQ.js";
import "./chunk-I3AW6QNP.js";
import "./chunk-YYUOWF5B.js";
import "./chunk-RFGYXC7G.js";
import "./chunk-6WUWGSXD.js";
import "./chunk-F6IETZNG.js";
import "./chunk-X2FCUBHW.js";
import "./chunk-CGRC5RRD.js";
import "./chunk-WNKRZHOX.js";
import "./chunk-7TLVP5VG.js";
import "./chunk-Q4YTBM4S.js";
import "./chunk-2PJXP2MC.js";
import "./chunk-AGV4B2L6.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-4W644SDK.js";
import "./chunk-HHLY2HOF.js";
import "./chunk-MZXIGHKN.js";
import "./chunk-YMIKCGLZ.js";
import "./chunk-6F25GUOE.js";
import "./chunk-5RI33DO7.js";
import "./chunk-MN2LDJAV.js";
import "./chunk-63UHSHTU.js";
import "./chunk-7KNTD3AU.js";
import "./chunk-4TRAUINY.js";
import "./chunk-O565AWLQ.js";
import "./chunk-OYNE7VMD.js";
import "./chunk-H6QQ4CKZ.js";
import "./chunk-W32ZSDJ7.js";
import "./chunk-L5VM43NE.js";
import "./chunk-LPTPR6YV.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-5EKIQQTW.js";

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
      dryRun: flag("dry-run")
    });
    return `${text}
`;
  }
};
export {
  command
};
