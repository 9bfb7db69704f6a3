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
import {
  printMarkdown
} from "./chunk-YQZW5RFV.js";
import "./chunk-7IJ3WWL5.js";
import "./chunk-YJLI4EYQ.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-6F25GUOE.js";
import "./chunk-ETAVVHBR.js";
import "./chunk-HKMGGC2N.js";
import "./chunk-YZMZRONB.js";
import "./chunk-O565AWLQ.js";
import "./chunk-YEVGGRGR.js";
import "./chunk-66QW6JZI.js";
import "./chunk-KN7LHZTU.js";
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
  const given = input("version") ?? event.payload.inputs?.version?.trim() ?? "";
  const { releases, edits, title, body } = await prepare(project, {
    version: given || (/^refs\/tags\/(.+)/.exec(event.ref)?.[1] ?? "auto"),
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
