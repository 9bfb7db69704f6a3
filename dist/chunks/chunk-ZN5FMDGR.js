import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  classifyChanges,
  listChanges
} from "./chunk-6VIL75NO.js";
import {
  UnknownRevisionError
} from "./chunk-RWGGUPBO.js";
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
  return classifyChanges(
    project,
    await listChanges(project, { commits, start, end: null, files: "all" }),
    options
  );
}

export {
  collectChanges
};
