import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  classifyChanges,
  listChanges,
  readDetails
} from "./chunk-YZ5MQ2FW.js";
import {
  EVERYTHING,
  UnknownRevisionError
} from "./chunk-R3A752CK.js";
import {
  shortSha
} from "./chunk-YMIKCGLZ.js";

// src/pipeline/collect-changes.ts
async function collectChanges(project, { base, head, strict }) {
  const { history } = project;
  const [{ commits }, [sha]] = await Promise.all([
    history.range(base, head),
    history.resolve(base ? [base] : [])
  ]);
  if (base && !sha) throw new UnknownRevisionError(base);
  const start = sha ? { name: shortSha(sha), sha } : null;
  const found = await listChanges(project, { commits, start, end: null, files: "all" });
  return classifyChanges(project, await readDetails(project, found, EVERYTHING), { ...EVERYTHING, strict });
}

export {
  collectChanges
};
