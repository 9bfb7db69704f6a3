import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  digest
} from "./chunk-WFQTVFIM.js";
import "./chunk-XFT5SCKX.js";
import "./chunk-YZ5MQ2FW.js";
import "./chunk-DWHUUNGJ.js";
import "./chunk-JWR372H6.js";
import "./chunk-OUWB4BNE.js";
import "./chunk-R3A752CK.js";
import "./chunk-Y765J6L7.js";
import "./chunk-XWFASD3K.js";
import "./chunk-4UGTFRNH.js";
import "./chunk-3LSZI4AT.js";
import "./chunk-5KHR7DHT.js";
import "./chunk-7JCLDIIT.js";
import "./chunk-U7VCBVIY.js";
import "./chunk-ZKU7KMMV.js";
import "./chunk-6UTXLU2J.js";
import "./chunk-OAGNMCBN.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-YC3A6C3Y.js";
import "./chunk-CSPHPDLE.js";
import "./chunk-4X6OMOS4.js";
import "./chunk-D3JNYOTP.js";
import "./chunk-WNVEHUUB.js";
import "./chunk-YMIKCGLZ.js";
import "./chunk-KKARR3KW.js";
import "./chunk-TGT5LBZM.js";
import "./chunk-YGQKXMB5.js";
import "./chunk-O565AWLQ.js";
import "./chunk-TK2MXF3D.js";
import "./chunk-46SSM7X4.js";
import "./chunk-JOV3ZQAA.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-I7DVRZGE.js";
import "./chunk-OLEKMIVZ.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-NWKKIXTS.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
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
