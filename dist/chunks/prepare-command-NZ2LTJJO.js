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
import {
  dispatchedVersion,
  tagOf
} from "./chunk-YXHOVAAA.js";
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
import {
  printMarkdown
} from "./chunk-UIXWPX57.js";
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
