import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  MANIFEST_NAMES
} from "./chunk-MS7BYFSJ.js";
import {
  readByPattern,
  readManifest
} from "./chunk-5Z4L5LFM.js";
import {
  pathMatcher,
  require_picomatch
} from "./chunk-6F25GUOE.js";
import {
  DraftwrightError,
  messageOf
} from "./chunk-OYNE7VMD.js";
import {
  decodeText,
  encodeText
} from "./chunk-DFLYCS6R.js";
import {
  compareText,
  unique
} from "./chunk-XYOVC2WM.js";
import {
  __toESM
} from "./chunk-5EKIQQTW.js";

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
      `Cannot set the version in ${path}: ${error.message}. Mend that, or add "!${path}" to prepare.version-files.`,
      { cause: error }
    );
  }
}

// src/extras/prepare/find-versions.ts
var USUAL = (0, import_picomatch.default)(
  [
    "*.gemspec",
    "lib/version.rb",
    "lib/*/version.rb",
    "{,src/}*/{__init__,__about__,__version__,_version,version}.py"
  ],
  { ignore: ["{test,tests,doc,docs,example,examples,scripts,tools,benchmarks,vendor}/**"] }
);
var POSSIBLE = (0, import_picomatch.default)([
  "{,src/}*.py",
  "lib/*/*/version.rb",
  "src-tauri/Cargo.toml",
  "app/build.gradle{,.kts}",
  "{chart,charts,helm}/{,*/}Chart.yaml"
]);
function findVersions(files, place, config) {
  const rules = config.prepare["version-files"];
  const isOwn = (path) => belongsTo(place, path) && !isLeftAlone(path, config);
  const named = rules.filter(({ path }) => !path.startsWith("!")).flatMap(
    (rule) => expand(files, rule.path).filter(isOwn).flatMap((path) => readNamed(files, path, rule))
  );
  const start = place.folder && `${place.folder}/`;
  const within = files.tracked.filter((path) => path.startsWith(start)).map((path) => path.slice(start.length));
  const found = unique([...MANIFEST_NAMES, ...within.filter((path) => USUAL(path) || POSSIBLE(path))]).filter((name) => isOwn(start + name)).flatMap((name) => readFound(files, start + name, MANIFEST_NAMES.includes(name) || USUAL(name)));
  const isNamed = ({ path, offset }) => named.some((other) => other.path === path && Math.abs(other.offset - offset) <= "v".length);
  return [...found.filter((version) => !isNamed(version)), ...named];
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
  const found = describe(path, manifest, "named");
  if (found.length > 0 || isGlob(rule.path)) return found;
  throw new DraftwrightError(
    rule.pattern ? `Nothing in ${path} reads "${rule.pattern}". Correct the pattern in prepare.version-files.` : `No version was found in ${path}. Give it a pattern in prepare.version-files, such as "version = {{version}}".`
  );
}
function readFound(files, path, usual) {
  const text = files.read(path);
  const manifest = text === null ? null : inFile(path, () => readManifest(path, text));
  return describe(path, manifest, !usual ? "possible" : manifest?.private ? "private" : "usual");
}
var describe = (path, manifest, standing) => manifest?.declarations.map((declaration) => ({
  ...declaration,
  path,
  name: manifest.name,
  standing: declaration.doubtful ? "possible" : standing
})) ?? [];

export {
  applyEdits,
  openCheckout,
  inFile,
  findVersions,
  isLeftAlone
};
