import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  digest
} from "./chunk-EWECVXQS.js";
import "./chunk-2AVZRDIF.js";
import "./chunk-B5Y2KOVX.js";
import "./chunk-WXG6SB4Y.js";
import "./chunk-MT65IRLN.js";
import "./chunk-OBAK53DH.js";
import "./chunk-ERFRWUH5.js";
import "./chunk-WACDDSUW.js";
import "./chunk-7U7FZCD6.js";
import "./chunk-EF6QTEJ2.js";
import "./chunk-MWTQCWNU.js";
import "./chunk-MR4H5MLM.js";
import "./chunk-Z6RKS6YO.js";
import "./chunk-63UHSHTU.js";
import "./chunk-TLHXDM6C.js";
import "./chunk-47E7MXWS.js";
import "./chunk-UQ2XEOJF.js";
import "./chunk-ZO5ZDSUP.js";
import "./chunk-CVHSDVQO.js";
import "./chunk-X2FCUBHW.js";
import "./chunk-MVGNYMR2.js";
import "./chunk-TXAVJRDD.js";
import "./chunk-JHVQQNLN.js";
import "./chunk-UIXWPX57.js";
import "./chunk-QEGKIHXU.js";
import "./chunk-SMM3FNTD.js";
import "./chunk-OOS4GEWQ.js";
import "./chunk-KMFIDQPH.js";
import "./chunk-YJLI4EYQ.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-TUU6S4MP.js";
import "./chunk-YMIKCGLZ.js";
import "./chunk-W34JFA7P.js";
import "./chunk-V6TGBPT6.js";
import "./chunk-YZMZRONB.js";
import "./chunk-O565AWLQ.js";
import "./chunk-OYNE7VMD.js";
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
