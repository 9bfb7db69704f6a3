import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);

// src/markdown/quoted-text.ts
function stripQuotedText(text) {
  let fence = null;
  let folds = 0;
  const lines = withoutComments(text).split("\n").filter((line) => {
    const mark = /^ {0,3}(`{3,}|~{3,})/.exec(line)?.[1];
    if (fence !== null) {
      if (mark?.startsWith(fence)) fence = null;
      return false;
    }
    if (mark) fence = mark;
    const opened = folds + (line.match(/<details\b/gi)?.length ?? 0);
    folds = Math.max(0, opened - (line.match(/<\/details>/gi)?.length ?? 0));
    return !mark && opened === 0 && !/^ {0,3}>/.test(line);
  });
  return lines.join("\n");
}
var withoutComments = (text) => text.replace(/<!--[^]*?(?:-->|$)/g, "");

export {
  stripQuotedText,
  withoutComments
};
