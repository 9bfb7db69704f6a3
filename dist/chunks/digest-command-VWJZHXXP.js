import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  digest
} from "./chunk-WW5ERVWK.js";
import "./chunk-2UOKBGNM.js";
import "./chunk-ZN5FMDGR.js";
import "./chunk-6VIL75NO.js";
import "./chunk-7UX7LBV6.js";
import "./chunk-F4WSVJOF.js";
import "./chunk-NOCFXKGL.js";
import "./chunk-PI5WBUJD.js";
import "./chunk-3Y7CRI6P.js";
import "./chunk-CSPHPDLE.js";
import "./chunk-GC7K4CML.js";
import "./chunk-Y7PCOHNC.js";
import "./chunk-MBATZSB6.js";
import "./chunk-RWGGUPBO.js";
import "./chunk-Y765J6L7.js";
import "./chunk-ZMXYCZ5B.js";
import "./chunk-LLJ3USKN.js";
import "./chunk-FJWWYW7J.js";
import {
  fullName
} from "./chunk-KN7LHZTU.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-EOAHHFMF.js";
import "./chunk-WRGCJMXV.js";
import "./chunk-XWFASD3K.js";
import "./chunk-JDRNYWWF.js";
import "./chunk-7YYPL56M.js";
import "./chunk-Q4QMWOKA.js";
import "./chunk-YMIKCGLZ.js";
import "./chunk-5RI33DO7.js";
import "./chunk-TUU6S4MP.js";
import "./chunk-MN2LDJAV.js";
import "./chunk-BAXUWB2E.js";
import "./chunk-U7VCBVIY.js";
import "./chunk-TK2MXF3D.js";
import "./chunk-O565AWLQ.js";
import "./chunk-M67WK6PY.js";
import "./chunk-JYH5ATIF.js";
import "./chunk-V7NCLSXN.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
import "./chunk-JOV3ZQAA.js";
import "./chunk-XYOVC2WM.js";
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
