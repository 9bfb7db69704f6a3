import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  compareText,
  unique
} from "./chunk-XYOVC2WM.js";

// src/manifests/package-folder.ts
import { posix } from "node:path";
var NAMING_MANIFESTS = ["package.json", "Cargo.toml", "pyproject.toml", "setup.cfg", "go.mod", "Chart.yaml"];
var NOT_SHIPPED = /(?:^|\/)(?:\.[^/]*|node_modules|vendor|third_party|(?:__)?(?:tests?|fixtures?)(?:__)?|testdata|examples?|playgrounds?|docs?)(?:\/|$)/;
var GENERIC = /^(?:releases?|rel|version|ver|v|r|build|tag|stable)$/i;
function packageNameOf(prefix) {
  const name = prefix.replace(/[-_/@.]v?$/i, "");
  return GENERIC.test(name) ? "" : name;
}
function folderCandidates(paths) {
  const shipped = paths.filter((path) => !NOT_SHIPPED.test(posix.dirname(`/${path}`)));
  const folders = new Set(paths.map((path) => posix.dirname(path)));
  for (const folder of folders) folders.add(posix.dirname(folder));
  return {
    manifests: shipped.filter((path) => NAMING_MANIFESTS.includes(posix.basename(path))),
    folders: [...folders].filter((folder) => folder !== ".")
  };
}
var plain = (name) => name.toLowerCase().replace(/[-_.]+/g, "-");
var depthOf = (folder) => folder === "." ? 0 : folder.split("/").length;
var shallowest = (folders) => unique(folders).sort((a, b) => depthOf(a) - depthOf(b) || compareText(a, b));
function pickPackageFolder(name, manifestNames, folders, repositoryName) {
  const declaring = (test) => shallowest(
    [...manifestNames].flatMap(
      ([path, declared2]) => declared2 && test(plain(declared2)) ? posix.dirname(path) : []
    )
  );
  if (folders.includes(name) && manifestNames.has(`${name}/go.mod`)) return name;
  const exact = declaring((declared2) => declared2 === plain(name));
  const unscoped = declaring((declared2) => declared2.replace(/\/v\d+$/, "").endsWith(`/${plain(name)}`));
  const declared = exact.length > 0 ? exact : unscoped;
  if (declared.length > 0) return declared.find((folder) => folder !== ".") ?? null;
  if (plain(name) === plain(repositoryName ?? "")) return null;
  const tail = plain(name).replace(/^@[^/]*\//, "");
  const named = folders.filter((folder) => `/${plain(folder)}`.endsWith(`/${tail}`));
  return shallowest(named.filter((folder) => !NOT_SHIPPED.test(posix.dirname(`/${folder}`))))[0] ?? null;
}

// src/manifests/names.ts
var MANIFEST_NAMES = [
  "package.json",
  "Cargo.toml",
  "pyproject.toml",
  "setup.cfg",
  "setup.py",
  "go.mod",
  "Chart.yaml",
  "Directory.Build.props",
  "src/Directory.Build.props",
  "gradle.properties",
  "build.gradle",
  "build.gradle.kts",
  "tauri.conf.json",
  "src-tauri/tauri.conf.json",
  "VERSION",
  "VERSION.txt",
  "version.txt"
];

export {
  packageNameOf,
  folderCandidates,
  pickPackageFolder,
  MANIFEST_NAMES
};
