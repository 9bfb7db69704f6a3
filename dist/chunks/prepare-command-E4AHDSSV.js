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
import {
  dispatchedVersion,
  tagOf
} from "./chunk-VVFFSZ2V.js";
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
import "./chunk-O565AWLQ.js";
import "./chunk-M67WK6PY.js";
import {
  printMarkdown
} from "./chunk-V7NCLSXN.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
import "./chunk-JOV3ZQAA.js";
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
