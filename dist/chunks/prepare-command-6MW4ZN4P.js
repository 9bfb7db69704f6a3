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
import {
  dispatchedVersion,
  tagOf
} from "./chunk-MBGF7QSY.js";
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
import "./chunk-O565AWLQ.js";
import "./chunk-3GWMCJY3.js";
import {
  printMarkdown
} from "./chunk-KALKCCHU.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-JWIMU4AK.js";

// src/action/prepare-command.ts
var NOTHING = "There is nothing to release.";
var run = async ({
  project,
  event,
  input,
  flag,
  lines,
  saveFile
}) => {
  const dryRun = flag("dry-run");
  const given = input("version") ?? dispatchedVersion(event);
  const { releases, edits, title, body } = await prepare(project, {
    version: given ?? tagOf(event.ref) ?? "auto",
    previous: input("previous"),
    paths: input("paths") === void 0 ? void 0 : lines("paths"),
    dryRun
  });
  if (releases.length === 0)
    return { outputs: { status: "skipped", bump: "none" }, summary: NOTHING, notice: NOTHING };
  const each = (value) => releases.map(value).join("\n");
  const diff = printMarkdown([{ type: "code", lang: "diff", value: diffOf(edits) }]);
  return {
    outputs: {
      status: dryRun ? "previewed" : edits.length > 0 ? "updated" : "unchanged",
      tag: each(({ tag }) => tag),
      "previous-tag": each(({ previousTag }) => previousTag ?? ""),
      bump: each(({ bump }) => bump),
      "next-version": each(({ nextVersion }) => nextVersion),
      title,
      body,
      "notes-file": saveFile("pull-request.md", `${body}
`),
      "changed-files": edits.map(({ path }) => path).join("\n")
    },
    summary: `${body}

## ${dryRun ? "Edits that this dry run did not make" : "Edits"}

${edits.length > 0 ? diff : "No file was edited."}`
  };
};
export {
  run
};
