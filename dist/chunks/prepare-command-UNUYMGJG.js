import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  diffOf,
  prepare
} from "./chunk-TL7ON46R.js";
import "./chunk-6XM4NZPH.js";
import "./chunk-3KRYYXB2.js";
import "./chunk-T4EDHJC2.js";
import "./chunk-AUMWG6EQ.js";
import "./chunk-WXG6SB4Y.js";
import "./chunk-MT65IRLN.js";
import "./chunk-7VFKQQHX.js";
import "./chunk-FR2QEP7T.js";
import "./chunk-S265TFLH.js";
import "./chunk-OBAK53DH.js";
import "./chunk-ERFRWUH5.js";
import "./chunk-WACDDSUW.js";
import "./chunk-7U7FZCD6.js";
import "./chunk-EF6QTEJ2.js";
import "./chunk-CR6TLFAL.js";
import "./chunk-TE6YTXRH.js";
import "./chunk-MWTQCWNU.js";
import "./chunk-Z6RKS6YO.js";
import "./chunk-KNYPPUEX.js";
import "./chunk-63UHSHTU.js";
import "./chunk-TLHXDM6C.js";
import "./chunk-47E7MXWS.js";
import "./chunk-YXHV5S6M.js";
import "./chunk-YMXJRHXG.js";
import "./chunk-XWFASD3K.js";
import "./chunk-ZO5ZDSUP.js";
import "./chunk-CVHSDVQO.js";
import "./chunk-X2FCUBHW.js";
import "./chunk-MVGNYMR2.js";
import "./chunk-TXAVJRDD.js";
import "./chunk-JHVQQNLN.js";
import "./chunk-UIXWPX57.js";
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
import {
  count,
  joinWithAnd
} from "./chunk-O565AWLQ.js";
import "./chunk-OYNE7VMD.js";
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
