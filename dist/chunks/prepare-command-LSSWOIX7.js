import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  diffOf,
  prepare
} from "./chunk-AEQO7HAU.js";
import "./chunk-5MZOI6II.js";
import "./chunk-4YOXSPFF.js";
import "./chunk-C7S7P5IO.js";
import "./chunk-JZF6ED7S.js";
import "./chunk-GG5H7OYG.js";
import "./chunk-MCRIGQ7L.js";
import "./chunk-UQZU3DCO.js";
import "./chunk-JZBADVOU.js";
import "./chunk-WHI47XQW.js";
import "./chunk-EE7CR5KX.js";
import "./chunk-BRVV7MAK.js";
import "./chunk-SOGKHPT6.js";
import "./chunk-W6UCO7F4.js";
import "./chunk-OCYDEG4W.js";
import "./chunk-XEU4LRZQ.js";
import "./chunk-DGIBBNLE.js";
import "./chunk-H4W3AOYZ.js";
import "./chunk-YMXJRHXG.js";
import "./chunk-JIGQXML4.js";
import "./chunk-OYNE7VMD.js";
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
import {
  count,
  joinWithAnd
} from "./chunk-O565AWLQ.js";
import "./chunk-YEVGGRGR.js";
import "./chunk-66QW6JZI.js";
import "./chunk-KN7LHZTU.js";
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
