import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);

// src/versions/tag.ts
var LONGEST_NAME = 255;
var AFTER_SEPARATOR = /^(|.*?[-_/@.](?<!\d\.))(v?)(\d+(?:\.\d+)+)(.*)$/i;
var AFTER_WORD = /^([a-z]+?)(v?)(\d+(?:\.\d+)+)(.*)$/i;
var SINGLE_NUMBER = /^()(v?)(\d+)()$/i;
var PRERELEASE = /^[-._]?(?:(?:alpha|beta|rc|cr|preview|prerelease|pre|dev|next|canary|nightly|snapshot|milestone|insiders?|experimental|unstable|ea)(?![a-z])|[abcm]\.?\d|\d+(?![\da-z]))/i;
var COMMIT_HASH = /^-g?[\da-f]{7,40}$/i;
var REVISION = /^(?:[a-z]|[-._]?(?:post|patch|hotfix|fix|rev|sp|p|r)[._]?\d+|-hotfix|[-.](?:final|release|ga|stable))$/i;
function parseTag(name) {
  if (name.length > LONGEST_NAME || /[\s~^:?*[\\]|\.\.|^-/.test(name)) return null;
  const match = AFTER_SEPARATOR.exec(name) ?? AFTER_WORD.exec(name) ?? SINGLE_NUMBER.exec(name);
  if (!match) return null;
  const [, prefix = "", v = "", dotted = "", rest = ""] = match;
  const [tail, build] = splitBuild(rest);
  if (/^\.(?:x|$)|\//i.test(tail)) return null;
  const parts = { prerelease: "", revision: "", suffix: "" };
  let kind;
  for (const segment of tail.split(/(?=-)/).filter(Boolean)) {
    if (kind === "revision" && /^-\d+$/.test(segment)) kind = "revision";
    else if (PRERELEASE.test(segment) || COMMIT_HASH.test(segment)) kind = "prerelease";
    else kind = REVISION.test(segment) ? "revision" : "suffix";
    parts[kind] += segment;
  }
  const version = dotted + parts.revision + parts.prerelease + build;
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
function splitBuild(text) {
  const at = text.includes("+") ? text.indexOf("+") : text.length;
  return [text.slice(0, at), text.slice(at)];
}
var isStable = (tag) => tag.prerelease === "";
var numberAt = (tag, at) => Number(tag.numbers[at] ?? 0);
function respell(model, version) {
  const [core, build] = splitBuild(version);
  return model.prefix + model.v + core + model.suffix + build;
}
var tagRef = (name) => `refs/tags/${name}`;

export {
  parseTag,
  isStable,
  numberAt,
  respell,
  tagRef
};
