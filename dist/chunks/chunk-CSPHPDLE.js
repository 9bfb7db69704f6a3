import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);

// src/versions/tag.ts
var LONGEST_NAME = 255;
var AFTER_SEPARATOR = /^(|.*?[-_/@.](?<!\d\.))(v?)(\d+(?:\.\d+)+)(.*)$/i;
var AFTER_WORD = /^([a-z]+?)(v?)(\d+(?:\.\d+)+)(.*)$/i;
var AFTER_SLIP = /^(|.*?[-_/@])(v[-._]v?|vv|(?<=^)\.)(\d+(?:\.\d+)+)(.*)$/i;
var SINGLE_NUMBER = /^()(v?)(\d+)()$/i;
var PRERELEASE = /^[-._]?(?:(?:alpha|beta|rc|cr|preview|prerelease|pre|dev|next|canary|nightly|snapshot|milestone|insiders?|experimental|unstable|ea)(?![a-z])|[abcm]\.?\d|\d+(?![\da-z]))/i;
var COMMIT_HASH = /^-g?[\da-f]{7,40}$/i;
var REVISION = /^(?:[a-z]|[-._]?(?:post|patch|hotfix|hf|bugfix|fix|security|update|revision|rev|sp|p|r)[._]?\d+(?:\.\d+)*|-hotfix|[-.](?:final|release|ga|stable))$/i;
var NUMBERED_WORD = /^-[a-z]+\.\d+(?:\.[\da-z]+)*$/i;
var PLATFORM = /^-(?:ios|ipados|tvos|watchos|visionos|android|linux|win(?:dows|32|64)?|mac(?:os)?|osx|darwin|(?:free|open|net)bsd|web|wasm|desktop|mobile|arm(?:64|v\d)?|aarch64|amd64|x86|x64|alpine|debian|ubuntu|fedora|centos|rhel|el|docker|k3s|k0s|rke2?|eks|gke|aks|java|jdk|jre|node|php|py(?:thon)?|cuda|fabric|forge|lts|ce|ee)(?=$|\.)/i;
var PLATFORM_COUNTER = /^\.\d+$/;
function parseTag(name) {
  if (name.length > LONGEST_NAME || /[\s~^:?*[\\]|\.\.|^-/.test(name)) return null;
  const match = [AFTER_SLIP, AFTER_SEPARATOR, AFTER_WORD, SINGLE_NUMBER].map((form) => form.exec(name)).find(Boolean);
  if (!match) return null;
  const [, prefix = "", v = "", dotted = "", rest = ""] = match;
  const [tail, build] = splitBuild(rest);
  if (/^\.(?:x|$)|\//i.test(tail)) return null;
  const parts = splitTail(tail);
  const version = dotted + parts.revision.replace(PLATFORM_COUNTER, "") + parts.prerelease + build;
  return {
    name,
    prefix,
    v,
    numbers: dotted.split("."),
    ...parts,
    build,
    family: `${prefix}*${parts.suffix}`,
    version
  };
}
function splitTail(tail) {
  const parts = { prerelease: "", revision: "", suffix: "" };
  const segments = tail.split(/(?=-)/).filter(Boolean);
  const lastNumberedWord = segments.findLastIndex(
    (segment) => NUMBERED_WORD.test(segment) && ![PRERELEASE, REVISION, PLATFORM].some((known) => known.test(segment))
  );
  let kind;
  for (const [at, segment] of segments.entries()) {
    const platform = PLATFORM.exec(segment)?.[0];
    if (platform && PLATFORM_COUNTER.test(segment.slice(platform.length))) {
      parts.suffix += platform;
      parts.revision += segment.slice(platform.length);
      continue;
    }
    if (kind === "revision" && /^-\d+$/.test(segment)) kind = "revision";
    else if (PRERELEASE.test(segment) || COMMIT_HASH.test(segment)) kind = "prerelease";
    else if (REVISION.test(segment)) kind = "revision";
    else kind = at <= lastNumberedWord && !platform ? "prerelease" : "suffix";
    parts[kind] += segment;
  }
  return parts;
}
function splitBuild(text) {
  const at = text.includes("+") ? text.indexOf("+") : text.length;
  return [text.slice(0, at), text.slice(at)];
}
var isStable = (tag) => tag.prerelease === "";
var numberAt = (tag, at) => Number(tag.numbers[at] ?? 0);
var isSlip = (tag) => !/^v?$/i.test(tag.v);
function respell(model, version) {
  const [core, build] = splitBuild(version);
  return model.prefix + model.v + core + model.suffix + build;
}
var tagRef = (name) => `refs/tags/${name}`;

export {
  parseTag,
  isStable,
  numberAt,
  isSlip,
  respell,
  tagRef
};
