import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  classifyChange
} from "./chunk-DWHUUNGJ.js";
import {
  defaultConfig
} from "./chunk-A4RB5TDP.js";
import "./chunk-Y765J6L7.js";
import "./chunk-TE6YTXRH.js";
import "./chunk-5KHR7DHT.js";
import {
  _enum,
  array,
  number,
  object,
  string
} from "./chunk-KNYPPUEX.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-WNVEHUUB.js";
import "./chunk-YMIKCGLZ.js";
import "./chunk-KKARR3KW.js";
import {
  MAX_SCANNED_LENGTH
} from "./chunk-TGT5LBZM.js";
import "./chunk-YGQKXMB5.js";
import "./chunk-O565AWLQ.js";
import "./chunk-TK2MXF3D.js";
import {
  decodeText,
  toLf
} from "./chunk-JOV3ZQAA.js";
import "./chunk-XYOVC2WM.js";
import {
  DraftwrightError,
  UsageError,
  messageOf
} from "./chunk-NWKKIXTS.js";
import "./chunk-X45TFC5K.js";
import "./chunk-JWIMU4AK.js";

// src/cli/classify-command.ts
import { buffer } from "node:stream/consumers";

// src/classify/row.ts
var rowSchema = object({
  title: string(),
  body: string().nullish(),
  pr: number().nullish(),
  bot: string().nullish(),
  labels: array(string()).nullish(),
  branch: string().nullish(),
  files: array(
    object({
      path: string(),
      status: _enum(["added", "modified", "removed", "renamed"]).default("modified")
    })
  ).nullish(),
  fileCount: number().nullish()
});
function rowToChange(row) {
  const login = row.bot?.replace(/\[bot\]$/, "");
  return {
    id: "",
    pr: row.pr ?? null,
    sha: "",
    commits: [],
    title: row.title,
    body: toLf(row.body ?? "").slice(0, MAX_SCANNED_LENGTH),
    messages: [],
    labels: row.labels ?? [],
    branch: row.branch ?? null,
    baseBranch: null,
    authors: login ? [{ login, name: login, bot: true }] : [],
    reviewers: [],
    closes: [],
    reactions: 0,
    files: row.files ?? null,
    fileCount: row.fileCount ?? row.files?.length ?? 0,
    mergedAt: "",
    backport: null,
    leftOut: null,
    alreadyShipped: false,
    joins: null
  };
}

// src/cli/classify-command.ts
var EXAMPLE = '{"title": "Fix a crash"}';
var command = {
  arguments: "< CHANGES.jsonl",
  maxPositionals: 0,
  shared: [],
  options: {},
  async run() {
    if (process.stdin.isTTY) throw new UsageError(`Pipe in one change a line, such as ${EXAMPLE}.`);
    const config = defaultConfig();
    const lines = decodeText(await buffer(process.stdin)).text.split("\n");
    const answers = lines.map((line, at) => {
      if (line.trim() === "") return "";
      const { category, breaking, reason } = classifyChange(readLine(line, at + 1), config);
      return `${JSON.stringify({ category, breaking, reason })}
`;
    });
    return answers.join("");
  }
};
function readLine(line, number2) {
  const refuse = (cause) => new DraftwrightError(
    `Line ${number2} is not a change (${cause}). Give one object a line, such as ${EXAMPLE}.`
  );
  let json;
  try {
    json = JSON.parse(line);
  } catch (error) {
    throw refuse(messageOf(error));
  }
  const row = rowSchema.safeParse(json);
  if (row.success) return rowToChange(row.data);
  throw refuse(
    row.error.issues.map(({ path, message }) => [...path.map(String), message].join(": ")).join("; ")
  );
}
export {
  command
};
