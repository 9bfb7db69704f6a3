import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  diffOf,
  prepare
} from "./chunk-QOFC6E7V.js";
import "./chunk-2KLBLRQ4.js";
import "./chunk-3XZYMWF3.js";
import "./chunk-UDZB5FMM.js";
import "./chunk-MQL5BCF3.js";
import "./chunk-6VIL75NO.js";
import "./chunk-7UX7LBV6.js";
import "./chunk-F4WSVJOF.js";
import "./chunk-PI5WBUJD.js";
import "./chunk-3Y7CRI6P.js";
import "./chunk-CSPHPDLE.js";
import "./chunk-GC7K4CML.js";
import "./chunk-Y7PCOHNC.js";
import "./chunk-T7MJG5QZ.js";
import "./chunk-ZXCHEC57.js";
import "./chunk-RWGGUPBO.js";
import "./chunk-Y765J6L7.js";
import "./chunk-ZMXYCZ5B.js";
import "./chunk-LLJ3USKN.js";
import "./chunk-FJWWYW7J.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-ECVBKK5I.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-TE6YTXRH.js";
import "./chunk-EOAHHFMF.js";
import "./chunk-WRGCJMXV.js";
import "./chunk-XWFASD3K.js";
import "./chunk-JDRNYWWF.js";
import "./chunk-Q4QMWOKA.js";
import "./chunk-YMIKCGLZ.js";
import "./chunk-5RI33DO7.js";
import "./chunk-TUU6S4MP.js";
import "./chunk-KNYPPUEX.js";
import "./chunk-MN2LDJAV.js";
import "./chunk-BAXUWB2E.js";
import "./chunk-U7VCBVIY.js";
import "./chunk-TK2MXF3D.js";
import {
  count,
  joinWithAnd
} from "./chunk-O565AWLQ.js";
import "./chunk-M67WK6PY.js";
import "./chunk-V7NCLSXN.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
import "./chunk-JOV3ZQAA.js";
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
