import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  apiHistory,
  cloneHistory,
  findClone,
  openProject,
  openRemoteProject
} from "./chunk-YS474JPO.js";
import "./chunk-XWRSLHZR.js";
import {
  parseRemote
} from "./chunk-ITHMSRPA.js";
import "./chunk-T55TT6KE.js";
import "./chunk-Y4TFJBWI.js";
import "./chunk-SOO2HIXH.js";
import {
  settingIn
} from "./chunk-LN5ED7SC.js";
import "./chunk-WUW3J7QN.js";
import {
  repositoryOn,
  serverOf
} from "./chunk-S2SIRPGZ.js";
import "./chunk-2BTRJJE7.js";
import "./chunk-SM74IOI7.js";
import "./chunk-VBLIEZ3L.js";
import "./chunk-KMFIDQPH.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-YMIKCGLZ.js";
import "./chunk-W34JFA7P.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-O565AWLQ.js";
import {
  DraftwrightError,
  UsageError
} from "./chunk-OYNE7VMD.js";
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
    history: shallow && github ? apiHistory(github) : cloneHistory(git),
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
  const { connect } = await import("./client-MZWZBRMS.js");
  return connect({ token, ...server, repository, log });
}
export {
  openByName,
  openFolder
};
