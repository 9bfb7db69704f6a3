import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  digest
} from "./chunk-WFQTVFIM.js";
import "./chunk-XFT5SCKX.js";
import "./chunk-YZ5MQ2FW.js";
import "./chunk-DWHUUNGJ.js";
import "./chunk-JWR372H6.js";
import "./chunk-OUWB4BNE.js";
import "./chunk-R3A752CK.js";
import "./chunk-Y765J6L7.js";
import "./chunk-XWFASD3K.js";
import "./chunk-4UGTFRNH.js";
import "./chunk-3LSZI4AT.js";
import "./chunk-5KHR7DHT.js";
import "./chunk-7JCLDIIT.js";
import "./chunk-U7VCBVIY.js";
import "./chunk-ZKU7KMMV.js";
import "./chunk-6UTXLU2J.js";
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
import "./chunk-46SSM7X4.js";
import "./chunk-JOV3ZQAA.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-I7DVRZGE.js";
import "./chunk-OLEKMIVZ.js";
import {
  fullName
} from "./chunk-KN7LHZTU.js";
import "./chunk-NWKKIXTS.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
import "./chunk-JWIMU4AK.js";

// src/action/digest-command.ts
var run = async ({ project, input, flag, lines, saveFile }) => {
  const own = fullName(project.github.repository);
  const names = lines("repositories");
  const wanted = (names.length > 0 ? names : [own]).map((name) => ({
    name,
    open: async () => name.toLowerCase() === own.toLowerCase() ? project : project.openOther(name)
  }));
  const { markdown, text, extension, posted } = await digest(wanted, {
    since: input("since"),
    until: input("until"),
    timeZone: input("time-zone"),
    format: input("format"),
    groupBy: input("group-by"),
    focus: input("focus"),
    dryRun: flag("dry-run")
  });
  return {
    outputs: {
      status: posted ? "created" : "previewed",
      body: text,
      "notes-file": saveFile("digest.md", `${markdown}
`),
      "formatted-file": saveFile(`digest.${extension}`, `${text}
`)
    },
    summary: markdown
  };
};
export {
  run
};
