import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  digest
} from "./chunk-ZZQF5TQC.js";
import "./chunk-PZAKVC47.js";
import "./chunk-GG5H7OYG.js";
import "./chunk-MCRIGQ7L.js";
import "./chunk-UQZU3DCO.js";
import "./chunk-M7FCBHCK.js";
import "./chunk-WHI47XQW.js";
import "./chunk-SOGKHPT6.js";
import "./chunk-W6UCO7F4.js";
import "./chunk-P57LXLSL.js";
import "./chunk-OCYDEG4W.js";
import "./chunk-DGIBBNLE.js";
import "./chunk-OYNE7VMD.js";
import "./chunk-J3HWUOMH.js";
import "./chunk-JJVBSIQ2.js";
import "./chunk-X2FCUBHW.js";
import "./chunk-OEGROSDA.js";
import "./chunk-YE4HQUG5.js";
import "./chunk-YQZW5RFV.js";
import "./chunk-7IJ3WWL5.js";
import "./chunk-YJLI4EYQ.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-6F25GUOE.js";
import "./chunk-ETAVVHBR.js";
import "./chunk-HKMGGC2N.js";
import "./chunk-YZMZRONB.js";
import "./chunk-O565AWLQ.js";
import "./chunk-MWSVWPY4.js";
import "./chunk-YEVGGRGR.js";
import "./chunk-66QW6JZI.js";
import "./chunk-KN7LHZTU.js";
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
