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
import {
  dispatchedVersion,
  tagOf
} from "./chunk-YXHOVAAA.js";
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
import {
  printMarkdown
} from "./chunk-MFGWYWER.js";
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
import "./chunk-O565AWLQ.js";
import "./chunk-OYNE7VMD.js";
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
