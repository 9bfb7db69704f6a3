import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  diffOf,
  prepare
} from "./chunk-H7RJD3IP.js";
import "./chunk-AY3RXKNV.js";
import "./chunk-JTK3NDLX.js";
import "./chunk-Z4QPNQLJ.js";
import "./chunk-AUMWG6EQ.js";
import "./chunk-5VQ5NRHJ.js";
import "./chunk-N6RWTEDK.js";
import "./chunk-LXLUVNXO.js";
import "./chunk-SA6K7LAK.js";
import "./chunk-R3PN3OP5.js";
import "./chunk-OBAK53DH.js";
import "./chunk-4PS7ARPK.js";
import {
  dispatchedVersion,
  tagOf
} from "./chunk-XABGJYXP.js";
import "./chunk-YB3674NH.js";
import "./chunk-VX4Z6MKZ.js";
import "./chunk-H3C3ALCO.js";
import "./chunk-TE6YTXRH.js";
import "./chunk-N4QHVW43.js";
import "./chunk-XFNKLX2V.js";
import "./chunk-KNYPPUEX.js";
import "./chunk-OCYDEG4W.js";
import "./chunk-5VX3MNZ2.js";
import "./chunk-NM223FYW.js";
import "./chunk-J6TU5262.js";
import "./chunk-YMXJRHXG.js";
import "./chunk-XWFASD3K.js";
import "./chunk-OYNE7VMD.js";
import "./chunk-W6NIRJEA.js";
import "./chunk-CVHSDVQO.js";
import "./chunk-X2FCUBHW.js";
import "./chunk-MF5AJDBL.js";
import "./chunk-QS5A2C3X.js";
import "./chunk-XDUH6Y22.js";
import {
  printMarkdown
} from "./chunk-K5YHGAM2.js";
import "./chunk-RD4RSDR4.js";
import "./chunk-JSPDQKM6.js";
import "./chunk-66QW6JZI.js";
import "./chunk-YJLI4EYQ.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-TUU6S4MP.js";
import "./chunk-ETAVVHBR.js";
import "./chunk-HKMGGC2N.js";
import "./chunk-YZMZRONB.js";
import "./chunk-O565AWLQ.js";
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
