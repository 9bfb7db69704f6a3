import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  apiSources,
  cloneHistory,
  cloneSources,
  findClone,
  listTagsAtOnce,
  openProject,
  withContentsFrom
} from "./chunks/chunk-PEOD7RFA.js";
import "./chunks/chunk-4LPFJII7.js";
import {
  getInput,
  getMultilineInput,
  log,
  report,
  safeForLog,
  saveFile,
  setFailed
} from "./chunks/chunk-BHADK7QS.js";
import "./chunks/chunk-M5VF5MOD.js";
import {
  parseRemote
} from "./chunks/chunk-ADCDSHNP.js";
import "./chunks/chunk-A4RB5TDP.js";
import {
  branchOf,
  readEvent
} from "./chunks/chunk-HJITIJGL.js";
import "./chunks/chunk-NWI36IAH.js";
import "./chunks/chunk-ZXCHEC57.js";
import "./chunks/chunk-R3A752CK.js";
import "./chunks/chunk-Y765J6L7.js";
import "./chunks/chunk-XWFASD3K.js";
import "./chunks/chunk-HE2WKDTU.js";
import "./chunks/chunk-4UGTFRNH.js";
import "./chunks/chunk-M6YPFKSO.js";
import {
  ALL_SETTINGS,
  SETTINGS,
  noticeIgnored,
  settingIn
} from "./chunks/chunk-OAVCE34R.js";
import {
  suggestSpelling
} from "./chunks/chunk-TE6YTXRH.js";
import {
  connect
} from "./chunks/chunk-BVBXBHJ6.js";
import {
  repositoryOn,
  serverOf
} from "./chunks/chunk-HXSF3MED.js";
import "./chunks/chunk-3LSZI4AT.js";
import "./chunks/chunk-MUNKMHOS.js";
import "./chunks/chunk-KNYPPUEX.js";
import "./chunks/chunk-U7VCBVIY.js";
import "./chunks/chunk-QQFQEWOQ.js";
import "./chunks/chunk-D3JNYOTP.js";
import "./chunks/chunk-YMIKCGLZ.js";
import "./chunks/chunk-KKARR3KW.js";
import "./chunks/chunk-TGT5LBZM.js";
import "./chunks/chunk-YGQKXMB5.js";
import "./chunks/chunk-O565AWLQ.js";
import "./chunks/chunk-TK2MXF3D.js";
import "./chunks/chunk-JOV3ZQAA.js";
import {
  unique
} from "./chunks/chunk-XYOVC2WM.js";
import "./chunks/chunk-OLEKMIVZ.js";
import "./chunks/chunk-KN7LHZTU.js";
import {
  DraftwrightError,
  UsageError,
  describeFailure
} from "./chunks/chunk-NWKKIXTS.js";
import "./chunks/chunk-KLGAQXGJ.js";
import "./chunks/chunk-X45TFC5K.js";
import "./chunks/chunk-JWIMU4AK.js";

// src/action/inputs.ts
var input = (name2) => getInput(name2) || void 0;
var lines = (name2) => getMultilineInput(name2).filter(Boolean);
function flag(name2, otherwise = false) {
  const value = input(name2)?.toLowerCase();
  if (value === void 0) return otherwise;
  if (value !== "true" && value !== "false")
    throw new UsageError(`The input ${name2} is "${value}". It takes true or false.`);
  return value === "true";
}
var setting = (name2) => input(name2) ?? settingIn(process.env, name2);
var INPUTS = {
  draft: ["version", "previous", "paths", "create", "update-published", "fail-on", "format"],
  prepare: ["version", "previous", "paths"],
  announce: ["version", "discussion-category", "mirror-repository", "mirror-labels"],
  digest: ["since", "until", "time-zone", "repositories", "group-by", "focus", "format"]
};
var DEFAULTS = { create: "true", "update-published": "false" };
function ignoredInputs(command) {
  const used = [...INPUTS[command] ?? [], ...SETTINGS[command] ?? []];
  return unique([...Object.values(INPUTS).flat(), ...ALL_SETTINGS]).filter(
    (name2) => !used.includes(name2) && ![void 0, DEFAULTS[name2]].includes(input(name2))
  );
}

// src/action/open.ts
import { existsSync } from "node:fs";
import { join } from "node:path";
async function openRepository(event) {
  const token = input("token");
  if (!token) throw new UsageError("The input token is empty. Leave it out to use the token of the workflow.");
  const server = serverOf(process.env);
  const repository = repositoryOn(server.webUrl, event.repository);
  const github = connect({ token, ...server, repository, log });
  const defaultBranch = event.payload.repository?.default_branch;
  const api = apiSources(github, log, defaultBranch);
  const checkout = await findCheckout(repository, server.webUrl);
  const clone = checkout && await historyOf(checkout, github, api.history, event);
  if (clone) log.info("Commits and files come from the checkout.");
  const project = openProject({
    repository,
    ...clone ? cloneSources(clone, github, repository, log) : api,
    github,
    directory: checkout?.workTree ?? null,
    partialWorkTree: true,
    head: { sha: event.sha, branch: branchOf(event.ref) },
    configPath: input("config"),
    setting,
    log
  });
  return { ...project, github };
}
async function findCheckout(repository, webUrl) {
  const workspace = process.env.GITHUB_WORKSPACE ?? ".";
  if (!existsSync(join(workspace, ".git"))) return null;
  try {
    const clone = await findClone(workspace);
    const remote = clone.remoteUrl === null ? null : parseRemote(clone.remoteUrl, webUrl);
    return !remote || remote.url.toLowerCase() === repository.url.toLowerCase() ? clone : null;
  } catch (error) {
    if (!(error instanceof DraftwrightError)) throw error;
    log.info(`The checkout is not used. ${error.message}`);
    return null;
  }
}
async function historyOf(checkout, github, api, { sha, payload }) {
  if (checkout.shallow) return null;
  const clone = cloneHistory(checkout.git, payload.repository?.default_branch);
  const [local, remote, [head]] = await Promise.all([
    clone.tags(),
    listTagsAtOnce(github),
    clone.resolve([sha])
  ]);
  const tags = remote ?? local;
  const held = new Set(local);
  if (!head || remote === null && local.length < 2 || !tags.every((tag) => held.has(tag))) return null;
  return { ...checkout.partial ? withContentsFrom(api, clone) : clone, tags: () => Promise.resolve(tags) };
}

// src/action/main.ts
var COMMANDS = /* @__PURE__ */ new Map([
  ["draft", () => import("./chunks/draft-command-RUVQYAMP.js")],
  ["prepare", () => import("./chunks/prepare-command-UB6NNY2X.js")],
  ["announce", () => import("./chunks/announce-command-WF5C72JH.js")],
  ["digest", () => import("./chunks/digest-command-5KVQQVQK.js")]
]);
var name = input("command")?.toLowerCase() ?? "draft";
try {
  const load = COMMANDS.get(name);
  if (!load)
    throw new UsageError(`There is no command "${name}". ${suggestSpelling(name, [...COMMANDS.keys()])}`);
  noticeIgnored(`The command ${name}`, ignoredInputs(name), log);
  const event = readEvent();
  const [{ run }, project] = await Promise.all([load(), openRepository(event)]);
  await report(await run({ project, event, input, flag, lines, saveFile }));
} catch (error) {
  setFailed(safeForLog(describeFailure(error, name)));
}
process.stdout.write("", () => process.exit());
