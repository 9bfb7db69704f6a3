import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  titleNodes
} from "./chunk-46SSM7X4.js";

// src/extras/llm/passages.ts
var text = (value) => ({ type: "text", value });
var paragraph = (...children) => ({ type: "paragraph", children });
var heading = (depth, title) => ({
  type: "heading",
  depth,
  children: titleNodes(title)
});
function label(title) {
  return title === "" ? [] : [{ type: "strong", children: titleNodes(`${title.replace(/[.:：。]$/, "")}:`) }, text(" ")];
}
function list(ordered, items) {
  return {
    type: "list",
    ordered,
    spread: false,
    children: items.map((children) => ({ type: "listItem", spread: children.length > 1, children }))
  };
}
function highlightNodes({ title, text: text2 }, references) {
  return paragraph(...label(title), ...titleNodes(text2), ...references);
}
function passageProse({ narrative, highlights, brief }, voice) {
  const { say, cite, depth } = voice;
  const under = (title, nodes) => nodes.length > 0 ? [heading(depth, say(title)), ...nodes] : [];
  const told = narrative.map(({ text: text2, changes }) => paragraph(...titleNodes(say(text2)), ...cite(changes)));
  const picked = highlights.map(
    ({ title, text: text2, changes }) => highlightNodes({ title: say(title), text: say(text2), changes }, cite(changes))
  );
  const topics = brief.flatMap((topic) => topicNodes(topic, voice));
  const prose = [
    { key: "narrative", position: "opening", content: told },
    { key: "highlights", position: "opening", content: under("Highlights", picked) },
    { key: "brief", position: "end", content: under("Stakeholder brief", topics) }
  ];
  return prose.filter(({ content }) => content.length > 0);
}
function topicNodes(topic, { say, cite, depth }) {
  const field = (name, value, references = []) => value === "" ? [] : [paragraph(...label(say(name)), ...titleNodes(say(value)), ...references)];
  const steps = topic.steps.filter(Boolean).map((step) => [paragraph(...titleNodes(say(step)))]);
  return [
    ...topic.title === "" ? [] : [heading(depth === 2 ? 3 : 4, say(topic.title))],
    ...field("Problem", topic.problem),
    ...field("Change", topic.text, cite(topic.changes)),
    ...field("Impact", topic.impact),
    ...steps.length > 0 ? [paragraph(...label(say("Steps to test")).slice(0, 1)), list(true, steps)] : []
  ];
}

export {
  text,
  paragraph,
  heading,
  label,
  list,
  highlightNodes,
  passageProse,
  topicNodes
};
