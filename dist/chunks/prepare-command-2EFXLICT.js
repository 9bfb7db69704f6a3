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
import {
  dispatchedVersion,
  tagOf
} from "./chunk-YXHOVAAA.js";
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
import "./chunk-O565AWLQ.js";
import "./chunk-OYNE7VMD.js";
import {
  printMarkdown
} from "./chunk-W32ZSDJ7.js";
import "./chunk-L5VM43NE.js";
import "./chunk-LPTPR6YV.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-5EKIQQTW.js";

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

${edits.length > 0 ? diff : "The files were up to date."}`
  };
};
export {
  run
};
