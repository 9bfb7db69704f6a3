import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  FORMATS,
  assembleNotes,
  formatNotes,
  isFormat,
  printExplanation,
  printManifest
} from "./chunk-4LQKIB26.js";
import "./chunk-XFT5SCKX.js";
import {
  chooseRange,
  collectRelease,
  prefetchCheckFacts,
  prefetchForRequest,
  renderDocument,
  runChecks
} from "./chunk-2EQMQ3C4.js";
import "./chunk-MQL5BCF3.js";
import "./chunk-YZ5MQ2FW.js";
import "./chunk-DWHUUNGJ.js";
import {
  isMoving,
  readFamilies,
  tagMeantBy
} from "./chunk-JWR372H6.js";
import "./chunk-ADCDSHNP.js";
import "./chunk-NWI36IAH.js";
import "./chunk-ZXCHEC57.js";
import {
  UnknownRevisionError
} from "./chunk-R3A752CK.js";
import "./chunk-Y765J6L7.js";
import "./chunk-XWFASD3K.js";
import "./chunk-4UGTFRNH.js";
import {
  suggestSpelling
} from "./chunk-TE6YTXRH.js";
import "./chunk-3LSZI4AT.js";
import "./chunk-5KHR7DHT.js";
import "./chunk-U7VCBVIY.js";
import {
  printDocument
} from "./chunk-OAGNMCBN.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-YC3A6C3Y.js";
import {
  parseTag
} from "./chunk-CSPHPDLE.js";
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
import "./chunk-OLEKMIVZ.js";
import "./chunk-KN7LHZTU.js";
import {
  UsageError
} from "./chunk-NWKKIXTS.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
import "./chunk-JWIMU4AK.js";

// src/commands/preview.ts
async function preview(project, request) {
  const ends = await readRange(project, request.range ?? "");
  prefetchForRequest(project, ends);
  const range = await chooseRange(project, { ...ends, paths: request.paths });
  const checkFacts = request.withChecks ? prefetchCheckFacts(project, range) : null;
  const release = await collectRelease(project, range);
  const assembled = await assembleNotes(project, release);
  const verdicts = checkFacts && await runChecks(project, release, await checkFacts, null);
  return { ...assembled, verdicts };
}
async function readRange({ history }, text) {
  const ends = text.split(/\.{2,3}/);
  if (ends.length > 2) throw new UsageError(`"${text}" is not a range. Write it as FROM..TO.`);
  const previous = ends.length === 2 && ends[0] ? ends[0] : void 0;
  const to = ends.at(-1) ?? "";
  const prefix = parseTag(previous ?? "")?.prefix || void 0;
  if (to === "" || to === "HEAD") return { previous, prefix, rolling: true };
  const tags = await history.tags();
  const typed = parseTag(to);
  if (typed && !isMoving(typed, tags)) {
    if (tags.includes(to)) return { previous, version: to };
    const meant = tagMeantBy(typed, readFamilies(tags), null);
    if (meant.exists) return { previous, version: meant.name };
  }
  const [sha, branchTip] = await history.resolve([to, `refs/heads/${to}`]);
  if (!sha) throw new UnknownRevisionError(to);
  return { previous, prefix, rolling: true, head: { revision: sha, branch: sha === branchTip ? to : null } };
}

// src/cli/preview-command.ts
var NAMES = ["markdown", "json", ...Object.keys(FORMATS)];
var command = {
  arguments: "[TAG | FROM..TO]",
  maxPositionals: 1,
  shared: ["directory", "config", "offline"],
  options: {
    format: { value: "NAME", description: `One of ${NAMES.join(", ")}. By default, markdown.` },
    explain: { description: "Run the checks, and add the reason for every decision." },
    path: {
      value: "GLOB",
      description: "List only changes that touch it. May be repeated; ! takes paths out."
    }
  },
  async run({ positionals: [range], option, options, flag, openProject }) {
    const format = option("format")?.toLowerCase() ?? "markdown";
    if (!NAMES.includes(format))
      throw new UsageError(`There is no format "${format}". ${suggestSpelling(format, NAMES)}`);
    if (flag("explain") && isFormat(format))
      throw new UsageError("--explain goes with the formats markdown and json.");
    if (format === "docx" && process.stdout.isTTY)
      throw new UsageError("A Word file cannot be shown in a terminal. Send it to a file: > notes.docx");
    const written = await preview(await openProject(), {
      range,
      paths: options("path"),
      withChecks: flag("explain")
    });
    const { notes } = written;
    if (format === "json") return printManifest(notes.release);
    if (isFormat(format)) return formatNotes(format, notes, notes.release);
    const links = notes.release.repository?.forge === "github" ? "short" : "full";
    const markdown = printDocument(renderDocument(notes, { links }));
    if (!flag("explain")) return `${markdown}
`;
    return `${markdown}

---

## Why

${printExplanation({ ...written, added: [], links, mostRows: Infinity })}
`;
  }
};
export {
  command
};
