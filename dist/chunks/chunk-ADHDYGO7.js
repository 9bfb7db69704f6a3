import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  wordsOf
} from "./chunk-2KJWNDHN.js";

// src/render/formats/outline.ts
function outline(tree) {
  const sections = [{ title: null, under: [], folded: false, items: [] }];
  let above = [];
  for (const block of tree.children) {
    if (block.type !== "heading") {
      sections.at(-1)?.items.push(...itemsOf(block));
      continue;
    }
    above = above.filter((heading) => heading.depth < block.depth);
    const folded = [...above, block].some((heading) => heading.data?.folded);
    sections.push({ title: wordsOf(block), under: above.map(wordsOf), folded, items: [] });
    above.push(block);
  }
  return sections.filter((section) => section.items.length > 0);
}
function itemsOf(block) {
  if (block.type !== "list") return wordsOf(block) ? [{ type: "paragraph", lead: block, details: [] }] : [];
  return block.children.flatMap(
    ({ children: [lead, ...details] }) => lead ? [{ type: "entry", lead, details }] : []
  );
}

export {
  outline
};
