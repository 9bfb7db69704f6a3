import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  apiSources,
  cloneHistory,
  cloneSources,
  findClone,
  openProject,
  openRemoteProject
} from "./chunk-JUMXEIXN.js";
import "./chunk-NTT3PXLK.js";
import "./chunk-MVWHEOW4.js";
import "./chunk-NJHPIZRZ.js";
import {
  parseRemote
} from "./chunk-ADCDSHNP.js";
import "./chunk-EPSXAQV5.js";
import "./chunk-7TLVP5VG.js";
import "./chunk-Q4YTBM4S.js";
import "./chunk-2PJXP2MC.js";
import {
  settingIn
} from "./chunk-F74JY26R.js";
import "./chunk-WUW3J7QN.js";
import "./chunk-KN7LHZTU.js";
import {
  repositoryOn,
  serverOf
} from "./chunk-S2SIRPGZ.js";
import "./chunk-4W644SDK.js";
import "./chunk-YMIKCGLZ.js";
import "./chunk-6F25GUOE.js";
import "./chunk-5RI33DO7.js";
import "./chunk-63UHSHTU.js";
import "./chunk-7KNTD3AU.js";
import "./chunk-4TRAUINY.js";
import "./chunk-O565AWLQ.js";
import {
  DraftwrightError,
  UsageError
} from "./chunk-OYNE7VMD.js";
import "./chunk-L5VM43NE.js";
import "./chunk-LPTPR6YV.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-5EKIQQTW.js";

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
    throw new DraftwrightError(
      `${directory} has no commit on its current branch. Commit something, or check out another.`
    );
  const repository = remoteUrl === null ? null : parseRemote(remoteUrl, serverOf(process.env).webUrl);
  const github = repository && !offline ? await connectIfAble(repository, log) : null;
  if (shallow && !github) {
    throw new DraftwrightError(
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
  const { connect } = await import("./client-T6QAVNRY.js");
  return connect({ token, ...server, repository, log });
}
export {
  openByName,
  openFolder
};
