import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  apiSources,
  cloneHistory,
  cloneSources,
  findClone,
  openProject,
  openRemoteProject
} from "./chunk-PEOD7RFA.js";
import "./chunk-4LPFJII7.js";
import "./chunk-M5VF5MOD.js";
import {
  parseRemote
} from "./chunk-ADCDSHNP.js";
import "./chunk-A4RB5TDP.js";
import "./chunk-NWI36IAH.js";
import "./chunk-ZXCHEC57.js";
import "./chunk-R3A752CK.js";
import "./chunk-Y765J6L7.js";
import "./chunk-XWFASD3K.js";
import "./chunk-HE2WKDTU.js";
import "./chunk-4UGTFRNH.js";
import {
  settingIn
} from "./chunk-OAVCE34R.js";
import "./chunk-TE6YTXRH.js";
import {
  repositoryOn,
  serverOf
} from "./chunk-HXSF3MED.js";
import "./chunk-3LSZI4AT.js";
import "./chunk-MUNKMHOS.js";
import "./chunk-KNYPPUEX.js";
import "./chunk-U7VCBVIY.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-D3JNYOTP.js";
import "./chunk-YMIKCGLZ.js";
import "./chunk-KKARR3KW.js";
import "./chunk-TGT5LBZM.js";
import "./chunk-YGQKXMB5.js";
import "./chunk-O565AWLQ.js";
import "./chunk-TK2MXF3D.js";
import "./chunk-JOV3ZQAA.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-OLEKMIVZ.js";
import "./chunk-KN7LHZTU.js";
import {
  HistoryError,
  UsageError
} from "./chunk-NWKKIXTS.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
import "./chunk-JWIMU4AK.js";

// src/cli/open.ts
import { existsSync } from "node:fs";
import { resolve } from "node:path";
var variable = (name) => process.env[name]?.trim() || void 0;
function settingsFor(offline) {
  return (name) => offline ? void 0 : settingIn(process.env, name);
}
async function openFolder(directory, { configPath, offline, log }) {
  const { git, workTree, shallow, head, branch, remoteUrl } = await findClone(directory);
  if (!head)
    throw new HistoryError(
      `${directory} has no commit on its current branch. Commit something, or check out another.`
    );
  const repository = remoteUrl === null ? null : parseRemote(remoteUrl, serverOf(process.env).webUrl);
  const github = repository && !offline ? await connectIfAble(repository, log) : null;
  if (shallow && !github) {
    throw new HistoryError(
      `${directory} is a shallow clone, so its history has gaps. Run "git fetch --unshallow --tags" first.`
    );
  }
  return openProject({
    repository,
    ...shallow && github ? apiSources(github, log) : cloneSources(cloneHistory(git), github, repository, log),
    github,
    directory: workTree,
    head: { sha: head, branch },
    // A path is read from where the command was typed, or else from the repository's root.
    configPath: configPath !== void 0 && existsSync(configPath) ? resolve(configPath) : configPath,
    setting: settingsFor(offline),
    log
  });
}
async function openByName(fullName, { offline, log }) {
  const github = offline ? null : await connectIfAble(repositoryOn(serverOf(process.env).webUrl, fullName), log);
  if (!github)
    throw new UsageError(`Reading ${fullName} takes GitHub's API. Set GH_TOKEN, and leave out --offline.`);
  return openRemoteProject(github, { setting: settingsFor(offline), log });
}
async function connectIfAble(repository, log) {
  const token = variable("GH_TOKEN") ?? variable("GITHUB_TOKEN");
  const server = serverOf(process.env);
  if (!token || !repository.url.startsWith(`${server.webUrl}/`)) return null;
  const { connect } = await import("./client-BWBXVTKT.js");
  return connect({ token, ...server, repository, log });
}
export {
  openByName,
  openFolder
};
