import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  diffOf,
  prepare
} from "./chunk-UDC5E63S.js";
import "./chunk-LVEHCT4W.js";
import "./chunk-FO6H6EAD.js";
import "./chunk-TY6GGUSQ.js";
import "./chunk-MS7BYFSJ.js";
import "./chunk-I3AW6QNP.js";
import "./chunk-YYUOWF5B.js";
import "./chunk-6WUWGSXD.js";
import "./chunk-F6IETZNG.js";
import "./chunk-X2FCUBHW.js";
import "./chunk-CGRC5RRD.js";
import "./chunk-EPSXAQV5.js";
import "./chunk-7TLVP5VG.js";
import "./chunk-Q4YTBM4S.js";
import "./chunk-2PJXP2MC.js";
import "./chunk-AGV4B2L6.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-ZPBKP5TB.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-BRVV7MAK.js";
import "./chunk-4W644SDK.js";
import "./chunk-5Z4L5LFM.js";
import "./chunk-YMXJRHXG.js";
import "./chunk-JIGQXML4.js";
import "./chunk-HHLY2HOF.js";
import "./chunk-YMIKCGLZ.js";
import "./chunk-6F25GUOE.js";
import "./chunk-5RI33DO7.js";
import "./chunk-OJ7G7INB.js";
import "./chunk-MN2LDJAV.js";
import "./chunk-63UHSHTU.js";
import "./chunk-7KNTD3AU.js";
import "./chunk-4TRAUINY.js";
import {
  count,
  joinWithAnd
} from "./chunk-O565AWLQ.js";
import "./chunk-OYNE7VMD.js";
import "./chunk-W32ZSDJ7.js";
import "./chunk-L5VM43NE.js";
import "./chunk-LPTPR6YV.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-5EKIQQTW.js";

// src/cli/prepare-command.ts
var command = {
  arguments: "[VERSION]",
  maxPositionals: 1,
  shared: ["directory", "config", "offline"],
  options: {
    previous: { value: "REF", description: "The tag or ref to start from" },
    "dry-run": { description: "Print the edits as a diff, and make none" },
    "pull-request": { description: "Print a release pull request's title, a blank line and its body" }
  },
  async run({ positionals: [version = "auto"], option, flag, openProject }) {
    const dryRun = flag("dry-run");
    const { releases, edits, title, body } = await prepare(await openProject(), {
      version,
      previous: option("previous"),
      dryRun
    });
    if (flag("pull-request")) return releases.length === 0 ? "" : `${title}

${body}
`;
    if (releases.length === 0) return "There is nothing to release.\n";
    const tags = joinWithAnd(releases.map(({ tag }) => tag));
    if (edits.length === 0) return `The files are ready for ${tags} already.
`;
    const files = `${count(edits.length, "file")} for ${tags}`;
    return dryRun ? `Would edit ${files}:

${diffOf(edits)}` : `Edited ${files}:
${edits.map(({ path }) => `  ${path}
`).join("")}`;
  }
};
export {
  command
};
