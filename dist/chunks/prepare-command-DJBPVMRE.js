import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  diffOf,
  prepare
} from "./chunk-AVFWIS6V.js";
import "./chunk-6XM4NZPH.js";
import "./chunk-NCSKLPTB.js";
import "./chunk-KLB36CVA.js";
import "./chunk-AUMWG6EQ.js";
import "./chunk-WRAKQN6Y.js";
import "./chunk-KT4RLJV3.js";
import "./chunk-2Q6CAYBE.js";
import "./chunk-TYHUGPH4.js";
import "./chunk-S265TFLH.js";
import "./chunk-OBAK53DH.js";
import "./chunk-TY6REE7E.js";
import {
  dispatchedVersion,
  tagOf
} from "./chunk-YXHOVAAA.js";
import "./chunk-N5YI47Q3.js";
import "./chunk-7U7FZCD6.js";
import "./chunk-EF6QTEJ2.js";
import "./chunk-AOYI74QR.js";
import "./chunk-TE6YTXRH.js";
import "./chunk-MWTQCWNU.js";
import "./chunk-KLHRXJLB.js";
import "./chunk-KNYPPUEX.js";
import "./chunk-63UHSHTU.js";
import "./chunk-TLHXDM6C.js";
import "./chunk-47E7MXWS.js";
import "./chunk-YXHV5S6M.js";
import "./chunk-YMXJRHXG.js";
import "./chunk-XWFASD3K.js";
import "./chunk-5ZJXEIF5.js";
import "./chunk-CVHSDVQO.js";
import "./chunk-X2FCUBHW.js";
import "./chunk-MF5AJDBL.js";
import "./chunk-QS5A2C3X.js";
import "./chunk-JHVQQNLN.js";
import {
  printMarkdown
} from "./chunk-UIXWPX57.js";
import "./chunk-SMM3FNTD.js";
import "./chunk-OOS4GEWQ.js";
import "./chunk-JSPDQKM6.js";
import "./chunk-KMFIDQPH.js";
import "./chunk-YJLI4EYQ.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-TUU6S4MP.js";
import "./chunk-ETAVVHBR.js";
import "./chunk-HKMGGC2N.js";
import "./chunk-YZMZRONB.js";
import "./chunk-O565AWLQ.js";
import "./chunk-OYNE7VMD.js";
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

${edits.length > 0 ? diff : "The files were up to date."}`
  };
};
export {
  run
};
