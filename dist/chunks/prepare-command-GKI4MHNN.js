import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  diffOf,
  prepare
} from "./chunk-BDVDJ25L.js";
import "./chunk-GA7H4PH6.js";
import "./chunk-SUZTEYYO.js";
import "./chunk-P6YZCVIO.js";
import "./chunk-D63LWM5Y.js";
import "./chunk-YHF5G35C.js";
import "./chunk-DUO2JZ7X.js";
import "./chunk-O7XGB274.js";
import "./chunk-7NZWUERD.js";
import "./chunk-7BDUQRIK.js";
import "./chunk-WDWXBOZZ.js";
import "./chunk-X5PZ5JQQ.js";
import "./chunk-T55TT6KE.js";
import "./chunk-Y4TFJBWI.js";
import "./chunk-SOO2HIXH.js";
import "./chunk-MTFUIZWE.js";
import "./chunk-BRVV7MAK.js";
import "./chunk-2BTRJJE7.js";
import "./chunk-4R54OYXR.js";
import "./chunk-OJ7G7INB.js";
import "./chunk-63UHSHTU.js";
import "./chunk-SM74IOI7.js";
import "./chunk-VBLIEZ3L.js";
import "./chunk-5Z4L5LFM.js";
import "./chunk-YMXJRHXG.js";
import "./chunk-JIGQXML4.js";
import "./chunk-3MW5WY4Y.js";
import "./chunk-CVHSDVQO.js";
import "./chunk-X2FCUBHW.js";
import "./chunk-ESPQQYCA.js";
import "./chunk-63ZHTB4I.js";
import "./chunk-TX5WPSLP.js";
import "./chunk-MFGWYWER.js";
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
import {
  count,
  joinWithAnd
} from "./chunk-O565AWLQ.js";
import "./chunk-OYNE7VMD.js";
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
