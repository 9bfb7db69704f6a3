import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  diffOf,
  prepare
} from "./chunk-H7RJD3IP.js";
import "./chunk-AY3RXKNV.js";
import "./chunk-JTK3NDLX.js";
import "./chunk-Z4QPNQLJ.js";
import "./chunk-AUMWG6EQ.js";
import "./chunk-5VQ5NRHJ.js";
import "./chunk-N6RWTEDK.js";
import "./chunk-LXLUVNXO.js";
import "./chunk-SA6K7LAK.js";
import "./chunk-R3PN3OP5.js";
import "./chunk-OBAK53DH.js";
import "./chunk-4PS7ARPK.js";
import "./chunk-YB3674NH.js";
import "./chunk-VX4Z6MKZ.js";
import "./chunk-H3C3ALCO.js";
import "./chunk-TE6YTXRH.js";
import "./chunk-N4QHVW43.js";
import "./chunk-XFNKLX2V.js";
import "./chunk-KNYPPUEX.js";
import "./chunk-OCYDEG4W.js";
import "./chunk-5VX3MNZ2.js";
import "./chunk-NM223FYW.js";
import "./chunk-J6TU5262.js";
import "./chunk-YMXJRHXG.js";
import "./chunk-XWFASD3K.js";
import "./chunk-OYNE7VMD.js";
import "./chunk-W6NIRJEA.js";
import "./chunk-CVHSDVQO.js";
import "./chunk-X2FCUBHW.js";
import "./chunk-MF5AJDBL.js";
import "./chunk-QS5A2C3X.js";
import "./chunk-XDUH6Y22.js";
import "./chunk-K5YHGAM2.js";
import "./chunk-RD4RSDR4.js";
import "./chunk-JSPDQKM6.js";
import "./chunk-66QW6JZI.js";
import "./chunk-YJLI4EYQ.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-TUU6S4MP.js";
import "./chunk-ETAVVHBR.js";
import "./chunk-HKMGGC2N.js";
import "./chunk-YZMZRONB.js";
import {
  count,
  joinWithAnd
} from "./chunk-O565AWLQ.js";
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
