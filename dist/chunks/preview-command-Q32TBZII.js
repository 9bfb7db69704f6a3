import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  formatNotes,
  printExplanation,
  printManifest
} from "./chunk-O2LBRPVC.js";
import {
  FORMATS,
  isFormat
} from "./chunk-QOEY2HXY.js";
import {
  describeWithWording,
  readCheckFacts,
  runChecks,
  writeNotes
} from "./chunk-NPAKFVH3.js";
import "./chunk-SY4GO4OL.js";
import {
  withLookups
} from "./chunk-T4EDHJC2.js";
import "./chunk-AUMWG6EQ.js";
import "./chunk-WXG6SB4Y.js";
import "./chunk-MT65IRLN.js";
import {
  renderDocument
} from "./chunk-7VFKQQHX.js";
import {
  chooseRange
} from "./chunk-FR2QEP7T.js";
import {
  isMoving,
  readFamilies,
  tagMeantBy
} from "./chunk-S265TFLH.js";
import "./chunk-OBAK53DH.js";
import {
  printDocument
} from "./chunk-ERFRWUH5.js";
import "./chunk-ITHMSRPA.js";
import "./chunk-WACDDSUW.js";
import {
  UnknownRevisionError
} from "./chunk-7U7FZCD6.js";
import "./chunk-EF6QTEJ2.js";
import {
  suggestSpelling
} from "./chunk-TE6YTXRH.js";
import "./chunk-MWTQCWNU.js";
import "./chunk-Z6RKS6YO.js";
import "./chunk-63UHSHTU.js";
import "./chunk-TLHXDM6C.js";
import "./chunk-47E7MXWS.js";
import "./chunk-YMXJRHXG.js";
import "./chunk-ZO5ZDSUP.js";
import "./chunk-CVHSDVQO.js";
import {
  parseTag
} from "./chunk-X2FCUBHW.js";
import "./chunk-MVGNYMR2.js";
import "./chunk-TXAVJRDD.js";
import "./chunk-JHVQQNLN.js";
import "./chunk-UIXWPX57.js";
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
import {
  UsageError
} from "./chunk-OYNE7VMD.js";
import "./chunk-JWIMU4AK.js";

// src/commands/preview.ts
async function preview(project, request) {
  const chosen = await chooseRange(project, await readRange(project, request.range ?? ""));
  const range = withLookups(project, chosen, request.paths);
  const facts = request.withChecks ? readCheckFacts(project, range) : null;
  const release = await describeWithWording(project, range);
  const verdicts = facts && await runChecks(project, release, await facts, null);
  const written = await writeNotes(project, release, () => ({ memory: null, previousNotes: null }));
  return { ...written, verdicts };
}
async function readRange({ history }, text) {
  const ends = text.split(/\.{2,3}/);
  if (ends.length > 2) throw new UsageError(`"${text}" is no range. Write it as FROM..TO.`);
  const previous = ends.length === 2 && ends[0] ? ends[0] : void 0;
  const to = ends.at(-1) ?? "";
  if (to === "" || to === "HEAD") return { previous, rolling: true };
  const families = readFamilies(await history.tags());
  const typed = parseTag(to);
  const meant = typed && !isMoving(typed, families) ? tagMeantBy(typed, families, null) : null;
  if (meant?.exists) return { previous, version: meant.name };
  const [sha, branchTip] = await history.resolve([to, `refs/heads/${to}`]);
  if (!sha) throw new UnknownRevisionError(to);
  return { previous, rolling: true, head: { revision: sha, branch: sha === branchTip ? to : null } };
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
      throw new UsageError("A Word file is no text. Send it to a file: > notes.docx");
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
