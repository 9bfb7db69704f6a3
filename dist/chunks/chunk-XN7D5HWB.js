import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  MANIFEST_NAMES
} from "./chunk-MQL5BCF3.js";
import {
  jsonFields,
  readByPattern,
  readManifest,
  tomlFields,
  yamlFields
} from "./chunk-JWR372H6.js";
import {
  pathMatcher,
  require_picomatch
} from "./chunk-YGQKXMB5.js";
import {
  decodeText,
  encodeText
} from "./chunk-JOV3ZQAA.js";
import {
  compareText,
  unique,
  uniqueBy
} from "./chunk-XYOVC2WM.js";
import {
  DraftwrightError,
  messageOf
} from "./chunk-NWKKIXTS.js";
import {
  __toESM
} from "./chunk-JWIMU4AK.js";

// src/extras/prepare/apply.ts
import { randomUUID } from "node:crypto";
import { chmodSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
function applyEdits(directory, edits) {
  const undo = [];
  const move = (from, to) => {
    renameSync(from, to);
    undo.push(() => {
      renameSync(to, from);
    });
  };
  const removeOnFailure = (path) => {
    undo.push(() => {
      rmSync(path, { recursive: true, force: true });
    });
  };
  const steps = edits.map((edit) => {
    const target = join(directory, edit.path);
    const spare = join(dirname(target), `.draftwright-${randomUUID()}`);
    return { ...edit, target, fresh: `${spare}.new`, old: `${spare}.old` };
  });
  try {
    for (const { target, fresh, before, after } of steps) {
      if (!after) continue;
      const firstNewFolder = mkdirSync(dirname(target), { recursive: true });
      removeOnFailure(firstNewFolder ?? fresh);
      writeFileSync(fresh, after, { flag: "wx" });
      if (before) chmodSync(fresh, statSync(target).mode);
    }
    for (const { target, fresh, old, before, after } of steps) {
      if (before) move(target, old);
      if (after) move(fresh, target);
    }
  } catch (error) {
    for (const step of undo.reverse()) step();
    throw new DraftwrightError(
      `No file was changed, as one could not be written (${messageOf(error)}). Check the path and its permissions.`,
      { cause: error }
    );
  }
  for (const { old } of steps) rmSync(old, { force: true });
}

// src/extras/prepare/checkout.ts
import { lstatSync, readFileSync, realpathSync, statSync as statSync2 } from "node:fs";
import { basename, dirname as dirname2, isAbsolute, join as join2, relative, resolve, sep } from "node:path";
function openCheckout(directory, tracked) {
  const root = realpathSync.native(directory);
  const opened = /* @__PURE__ */ new Map();
  const open = (name) => {
    try {
      const path = realPathWithin(root, name);
      const file = opened.get(path) ?? load(root, path);
      opened.set(path, file);
      return file;
    } catch (error) {
      if (error instanceof DraftwrightError) throw error;
      throw new DraftwrightError(`Cannot read ${name}: ${messageOf(error)}.`, { cause: error });
    }
  };
  return {
    tracked,
    read: (path) => open(path).text,
    isLegacy: (path) => open(path).decoded.encoding === "latin1",
    write: (path, text) => void (open(path).text = text),
    edits: () => [...opened.values()].flatMap(editOf).sort((a, b) => compareText(a.path, b.path))
  };
}
function load(root, path) {
  const isFile = exists(join2(root, path)) && statSync2(join2(root, path)).isFile();
  const before = isFile ? readFileSync(join2(root, path)) : null;
  const decoded = decodeText(before ?? Buffer.of());
  return { path, before, decoded, text: before && decoded.text };
}
function editOf({ path, before, decoded, text }) {
  if (text === (before && decoded.text)) return [];
  if (before && !encodeText(decoded).equals(before))
    throw new DraftwrightError(
      `${path} has bytes that are not valid ${decoded.encoding}, which an edit would damage. Save it as UTF-8.`
    );
  return [{ path, before, after: text === null ? null : encodeText({ ...decoded, text }) }];
}
function realPathWithin(root, name) {
  const path = relative(root, followLinks(resolve(root, name))).split(sep);
  if (path[0] === ".." || isAbsolute(path.join(sep)) || path.some((part) => part.toLowerCase() === ".git"))
    throw new DraftwrightError(
      `${name} leads outside the checkout's files, and nothing there is edited. Name a file inside it, or replace the link.`
    );
  return path.join("/");
}
var followLinks = (path) => exists(path) ? realpathSync.native(path) : join2(followLinks(dirname2(path)), basename(path));
function exists(path) {
  try {
    return Boolean(lstatSync(path));
  } catch (error) {
    if (error instanceof Error && "code" in error && error.code === "EACCES") throw error;
    return false;
  }
}

// src/extras/prepare/find-versions.ts
var import_picomatch = __toESM(require_picomatch(), 1);
import { posix } from "node:path";

// src/extras/prepare/plan.ts
function inFile(path, work) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof DraftwrightError)) throw error;
    throw new DraftwrightError(
      `Cannot set the version in ${path}: ${error.message}. Fix that, or add "!${path}" to prepare.version-files.`,
      { cause: error }
    );
  }
}
function unlessBroken(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof DraftwrightError) return null;
    throw error;
  }
}

// src/extras/prepare/find-versions.ts
var isManifest = (0, import_picomatch.default)([
  ...MANIFEST_NAMES,
  "{pom.xml,pubspec.yaml,mix.exs,composer.json,deno.json,jsr.json}",
  "*.{gemspec,podspec,csproj,fsproj,vbproj}"
]);
var isUsualPlace = (0, import_picomatch.default)(
  Object.values({
    npm: ["lerna.json"],
    python: ["{,src/}*.py", "{,src/,lib/,python/}*/{__init__,__about__,__version__,_version,version}.py"],
    ruby: ["lib/*.rb", "lib/{*,*/*}/{version,const,constants}.rb"],
    go: ["*.go", "{*,*/*,*/*/*}/version.go", "cmd/{,*/}{main,root}.go"],
    php: ["{,src/,lib/,src/*/,lib/*/}*.php", "{src,lib}/**/Version.php"],
    gradle: [
      "version.properties",
      "gradle/*.versions.toml",
      "*/{gradle.properties,build.gradle,build.gradle.kts}"
    ],
    dotnet: ["{*,src/*}/*.{cs,fs,vb}proj", "{,*/}{Directory.Version,Version,Versions,version}.props"],
    apple: [
      "{,*/}*.xcodeproj/project.pbxproj",
      "{,*/,*/*/}{Info.plist,*-Info.plist,*.xcconfig}",
      "Source{,s}/{,*/}*.swift"
    ],
    unity: ["ProjectSettings/ProjectSettings.asset"],
    tauri: ["src-tauri/Cargo.toml"],
    helm: ["{chart,charts,helm}/{,*/}Chart.yaml"]
  }).flat()
);
var MEMBER_LISTS = [
  ["package.json", jsonFields, "workspaces"],
  ["package.json", jsonFields, "workspaces", "packages"],
  ["lerna.json", jsonFields, "packages"],
  ["pnpm-workspace.yaml", yamlFields, "packages"],
  ["pubspec.yaml", yamlFields, "workspace"],
  ["Cargo.toml", tomlFields, "workspace", "members"],
  ["pyproject.toml", tomlFields, "tool", "uv", "workspace", "members"]
];
var MEMBER_MANIFEST = /(?:^|\/)(?:package\.json|Cargo\.toml|pyproject\.toml|pom\.xml|pubspec\.yaml|mix\.exs|composer\.json|[^/]+\.gemspec)$/;
var NOT_OURS = /(?:^|\/)(?:\.[^/]*|node_modules|_*(?:vendor(?:ed)?|extern(?:al)?|third[-_]?party|deps|tests?|fixtures?)_*|Pods|Carthage|testdata|templates?|playgrounds?|benchmarks?|scripts|docs?|(?:[^/]*[ ._-])?(?:(?:ui)?test|example|sample|demo)s?)\/|_test\.go$/i;
function findVersions(files, place, config) {
  const isOwn = (path) => belongsTo(place, path) && !isLeftAlone(path, config);
  const named = config.prepare["version-files"].filter(({ path }) => !path.startsWith("!")).flatMap(
    (rule) => expand(files, rule.path).filter(isOwn).flatMap((path) => describe(path, readNamed(files, path, rule), place.folder, "named"))
  );
  const within = pathsWithin(files.tracked, place.folder);
  const globs = workspaceGlobs(files, place.folder);
  const own = versionsIn(files, place.folder, [...MANIFEST_NAMES, ...within], isOwn, "manifest").map(
    (found2) => (
      // The private root of a workspace only holds the tools.
      found2.standing === "private" && globs.length > 0 ? { ...found2, standing: "possible" } : found2
    )
  );
  const isMember = memberTest(globs, own);
  const members = unique(
    within.filter((path) => MEMBER_MANIFEST.test(path) && isMember(path)).map((path) => posix.dirname(path))
  ).filter((member) => member !== ".").flatMap(
    (member) => versionsIn(files, posix.join(place.folder, member), pathsWithin(within, member), isOwn, "member")
  );
  const isNamed = ({ path, offset }) => named.some((other) => other.path === path && Math.abs(other.offset - offset) <= "v".length);
  const found = uniqueBy([...own, ...members], ({ path, offset }) => `${path}:${offset}`);
  return [...found.filter((version) => !isNamed(version)), ...named];
}
function versionsIn(files, folder, paths, isOwn, standing) {
  const read = (path) => {
    const text = files.read(path);
    return text === null ? null : readManifest(path, text);
  };
  const pyproject = posix.join(folder, "pyproject.toml");
  const hatch = unlessBroken(
    () => tomlFields(files.read(pyproject) ?? "")("tool", "hatch", "version", "path")
  );
  const goModules = paths.filter((path) => path.endsWith("/go.mod")).map((path) => path.slice(0, -"go.mod".length));
  const isInPlace = (path) => (isManifest(path) || isUsualPlace(path)) && !NOT_OURS.test(path) && !goModules.some((module) => path.startsWith(module));
  return unique([...paths.filter(isInPlace), ...hatch ? [posix.normalize(hatch.text)] : []]).flatMap(
    (name) => {
      const path = posix.join(folder, name);
      if (!isOwn(path)) return [];
      const isMain = isManifest(name) || path === posix.join(folder, hatch?.text ?? "");
      const manifest = isMain && standing === "manifest" ? inFile(path, () => read(path)) : unlessBroken(() => read(path));
      return describe(
        path,
        manifest,
        folder,
        !isMain ? "possible" : manifest?.private && standing === "manifest" ? "private" : standing
      );
    }
  );
}
var pathsWithin = (paths, folder) => folder === "" ? paths : paths.flatMap((path) => path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : []);
function workspaceGlobs(files, folder) {
  return MEMBER_LISTS.flatMap(([name, fieldsOf, ...keys]) => {
    const field = unlessBroken(() => {
      const text = files.read(posix.join(folder, name));
      return text ? fieldsOf(text) : null;
    });
    const globs = [];
    for (let item; item = field?.(...keys, globs.length); ) globs.push(item.text);
    return globs.filter(Boolean);
  });
}
function memberTest(globs, own) {
  const isListed = (0, import_picomatch.default)(
    globs.filter((glob) => !glob.startsWith("!")).map((glob) => posix.join(glob, "*"))
  );
  const isExcluded = pathMatcher(globs.flatMap((glob) => glob.startsWith("!") ? glob.slice(1) : []));
  const isAnywhere = globs.length === 0 && !own.some(({ standing }) => standing === "manifest");
  return (path) => !NOT_OURS.test(path) && !isExcluded(path) && (isAnywhere || isListed(path) || /\/pom\.xml$|^apps\/[^/]+\/mix\.exs$/.test(path));
}
function isLeftAlone(path, config) {
  const globs = config.prepare["version-files"].flatMap(
    (rule) => rule.path.startsWith("!") ? rule.path.slice(1) : []
  );
  return pathMatcher(globs)(path);
}
function belongsTo({ folder, others }, path) {
  const isIn = (parent) => parent === "" || path.startsWith(`${parent}/`);
  return isIn(folder) && !others.some((other) => other.length > folder.length && isIn(other));
}
var isGlob = (path) => import_picomatch.default.scan(path).isGlob;
function expand(files, glob) {
  const paths = isGlob(glob) ? files.tracked.filter(pathMatcher([glob])) : [posix.normalize(glob)];
  const existing = paths.filter((path) => files.read(path) !== null);
  if (existing.length > 0) return existing;
  throw new DraftwrightError(
    `prepare.version-files names ${glob}, but the checkout has no such file. Correct the path.`
  );
}
function readNamed(files, path, rule) {
  const text = files.read(path) ?? "";
  const manifest = rule.pattern ? readByPattern(text, rule.pattern) : inFile(path, () => readManifest(path, text));
  if (manifest?.declarations.length || isGlob(rule.path)) return manifest;
  throw new DraftwrightError(
    rule.pattern ? `Nothing in ${path} reads "${rule.pattern}". Correct the pattern in prepare.version-files.` : `No version was found in ${path}. Give it a pattern in prepare.version-files, such as "version = {{version}}".`
  );
}
var describe = (path, manifest, folder, standing) => manifest?.declarations.map((declaration) => ({
  ...declaration,
  path,
  name: manifest.name,
  folder,
  standing: declaration.doubtful ? "possible" : standing
})) ?? [];

export {
  applyEdits,
  openCheckout,
  inFile,
  unlessBroken,
  findVersions,
  isLeftAlone,
  belongsTo
};
