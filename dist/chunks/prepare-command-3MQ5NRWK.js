import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  diffOf,
  prepare
} from "./chunk-ZTX7WC33.js";
import "./chunk-XN7D5HWB.js";
import "./chunk-UIBCE7CW.js";
import "./chunk-2EQMQ3C4.js";
import "./chunk-MQL5BCF3.js";
import "./chunk-YZ5MQ2FW.js";
import "./chunk-DWHUUNGJ.js";
import "./chunk-JWR372H6.js";
import "./chunk-A4RB5TDP.js";
import "./chunk-NWI36IAH.js";
import "./chunk-ZXCHEC57.js";
import "./chunk-R3A752CK.js";
import "./chunk-Y765J6L7.js";
import "./chunk-XWFASD3K.js";
import "./chunk-4UGTFRNH.js";
import "./chunk-TE6YTXRH.js";
import "./chunk-3LSZI4AT.js";
import "./chunk-5KHR7DHT.js";
import "./chunk-KNYPPUEX.js";
import "./chunk-U7VCBVIY.js";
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
import {
  count,
  joinWithAnd
} from "./chunk-O565AWLQ.js";
import "./chunk-TK2MXF3D.js";
import "./chunk-46SSM7X4.js";
import "./chunk-JOV3ZQAA.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-OLEKMIVZ.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-NWKKIXTS.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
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
