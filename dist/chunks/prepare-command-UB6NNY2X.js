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
import {
  dispatchedVersion,
  tagOf
} from "./chunk-HJITIJGL.js";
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
import "./chunk-O565AWLQ.js";
import "./chunk-TK2MXF3D.js";
import {
  printMarkdown
} from "./chunk-46SSM7X4.js";
import "./chunk-JOV3ZQAA.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-OLEKMIVZ.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-NWKKIXTS.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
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
