import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  diffOf,
  prepare
} from "./chunk-MTQCZEWN.js";
import "./chunk-CGYOAJIS.js";
import "./chunk-TWG4A7DP.js";
import "./chunk-RKPNLZEF.js";
import "./chunk-MQL5BCF3.js";
import "./chunk-2V2TFSHP.js";
import "./chunk-GYZM4WOU.js";
import "./chunk-XZEPSX22.js";
import "./chunk-BQFOGJHQ.js";
import "./chunk-DPLXLPY7.js";
import "./chunk-CSPHPDLE.js";
import "./chunk-GC7K4CML.js";
import "./chunk-2WNNYYFO.js";
import "./chunk-7KA4LKHD.js";
import "./chunk-CMN5YZZL.js";
import "./chunk-TG332GBS.js";
import "./chunk-WOZNCWBL.js";
import "./chunk-A5UY67JC.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-L37KOC5E.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-TE6YTXRH.js";
import "./chunk-OZ5A6AGO.js";
import "./chunk-IDYZTQCU.js";
import "./chunk-XWFASD3K.js";
import "./chunk-AV732GBB.js";
import "./chunk-RLNGDDJH.js";
import "./chunk-YMIKCGLZ.js";
import "./chunk-5RI33DO7.js";
import "./chunk-TUU6S4MP.js";
import "./chunk-KNYPPUEX.js";
import "./chunk-MN2LDJAV.js";
import "./chunk-XAO6DZGA.js";
import "./chunk-O5HMZSVX.js";
import "./chunk-4TRAUINY.js";
import {
  count,
  joinWithAnd
} from "./chunk-O565AWLQ.js";
import "./chunk-3GWMCJY3.js";
import "./chunk-KALKCCHU.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-JWIMU4AK.js";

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
    const { releases, edits, unversioned, todo, title, body } = await prepare(await openProject(), {
      version,
      previous: option("previous"),
      dryRun
    });
    if (flag("pull-request")) return releases.length === 0 ? "" : `${title}

${body}
`;
    if (releases.length === 0) return "There is nothing to release.\n";
    const tags = joinWithAnd(releases.map(({ tag }) => tag));
    const files = `${count(edits.length, "file")} for ${tags}`;
    const unset = unversioned.length > 0 ? `No version was set for ${joinWithAnd(unversioned)}.
` : "";
    if (edits.length === 0)
      return todo.length === 0 ? `The files are ready for ${tags} already.
` : `No file was edited for ${tags}.
${unset}`;
    return dryRun ? `${unset}Would edit ${files}:

${diffOf(edits)}` : `Edited ${files}:
${edits.map(({ path }) => `  ${path}
`).join("")}${unset}`;
  }
};
export {
  command
};
