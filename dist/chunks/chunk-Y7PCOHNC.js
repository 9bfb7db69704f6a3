import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  fullName,
  pageUrl
} from "./chunk-KN7LHZTU.js";
import {
  escapeUrl,
  printTitle
} from "./chunk-V7NCLSXN.js";

// src/render/references.ts
function linker({ repository, changes }, style) {
  const shas = new Map(changes.map(({ id, sha }) => [id, sha]));
  const url = (page, id) => repository ? pageUrl(repository, page, id) : "";
  const link = (text, address) => style === "full" && address !== "" ? printLink(text, address) : text;
  const personUrl = ({ login }) => repository && login !== null ? profileUrl(repository, login) : "";
  return {
    change: (id) => {
      const number = /^[#!](\d+)$/.exec(id)?.[1];
      if (number === void 0) return link(id, url("commit", shas.get(id) ?? id));
      return link(repository?.forge === "gitlab" ? `!${number}` : id, url("pull", number));
    },
    issue: (number) => link(`#${number}`, url("issue", number)),
    person: (person) => person.login !== null && /^[a-z\d][\w.-]*$/i.test(person.login) ? link(`@${person.login}`, personUrl(person)) : printTitle(person.login ?? person.name, "*_~"),
    changeUrl: ({ pr, sha }) => pr === null ? url("commit", sha) : url("pull", pr),
    personUrl
  };
}
var profileUrl = (repository, login) => repository.url.slice(0, -fullName(repository).length) + encodeURIComponent(login);
var printLink = (markdown, url) => `[${markdown}](${escapeUrl(url)})`;
function compareUrl({ repository, previousTag, tag }) {
  if (!repository) return "";
  return previousTag === null ? pageUrl(repository, "commits", tag) : pageUrl(repository, "compare", `${previousTag}...${tag}`);
}

export {
  linker,
  profileUrl,
  printLink,
  compareUrl
};
