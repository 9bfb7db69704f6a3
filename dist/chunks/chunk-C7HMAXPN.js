import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  classifyChanges,
  listChanges,
  readDetails
} from "./chunk-ARRORMQH.js";
import {
  UnknownRevisionError
} from "./chunk-AESYCJEW.js";
import {
  shortSha
} from "./chunk-YMIKCGLZ.js";

// src/pipeline/collect-changes.ts
async function collectChanges(project, { base, head, ...options }) {
  const { history } = project;
  const [{ commits }, [sha]] = await Promise.all([
    history.range(base, head),
    history.resolve(base ? [base] : [])
  ]);
  if (base && !sha) throw new UnknownRevisionError(base);
  const start = sha ? { name: shortSha(sha), sha } : null;
  const found = await listChanges(project, { commits, start, end: null, files: "all" });
  const scope = { paths: options.paths ?? [], pathsFrom: options.pathsFrom ?? "user" };
  return classifyChanges(project, await readDetails(project, found, scope), options);
}

export {
  collectChanges
};
