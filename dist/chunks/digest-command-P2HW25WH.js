import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  digest
} from "./chunk-3YQ2HEJ4.js";
import "./chunk-JGAQVKHW.js";
import "./chunk-RQ6DEG2G.js";
import "./chunk-YHF5G35C.js";
import "./chunk-DUO2JZ7X.js";
import "./chunk-WDWXBOZZ.js";
import "./chunk-X5PZ5JQQ.js";
import "./chunk-T55TT6KE.js";
import "./chunk-Y4TFJBWI.js";
import "./chunk-SOO2HIXH.js";
import "./chunk-2BTRJJE7.js";
import "./chunk-TIISJUQV.js";
import "./chunk-4R54OYXR.js";
import "./chunk-63UHSHTU.js";
import "./chunk-SM74IOI7.js";
import "./chunk-VBLIEZ3L.js";
import "./chunk-GOX42VLC.js";
import "./chunk-3MW5WY4Y.js";
import "./chunk-CVHSDVQO.js";
import "./chunk-X2FCUBHW.js";
import "./chunk-ESPQQYCA.js";
import "./chunk-63ZHTB4I.js";
import "./chunk-TX5WPSLP.js";
import "./chunk-MFGWYWER.js";
import "./chunk-V2EGBCYO.js";
import "./chunk-SMM3FNTD.js";
import "./chunk-EF4DSG6Q.js";
import "./chunk-KMFIDQPH.js";
import "./chunk-YJLI4EYQ.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-6F25GUOE.js";
import "./chunk-YMIKCGLZ.js";
import "./chunk-W34JFA7P.js";
import "./chunk-V6TGBPT6.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-O565AWLQ.js";
import "./chunk-OYNE7VMD.js";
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
