import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  UsageError
} from "./chunk-NWKKIXTS.js";

// src/github/server.ts
function serverOf(env) {
  const address = (name) => {
    const value = env[name]?.trim().replace(/\/$/, "");
    if (value && !URL.canParse(value))
      throw new UsageError(`${name} is not an address. It must start with https:// or http://.`);
    return value === "" ? void 0 : value;
  };
  const webUrl = address("GITHUB_SERVER_URL") ?? `https://${env.GH_HOST?.trim() || "github.com"}`;
  const isCloud = /^https:\/\/(?:github\.com|[^/]+\.ghe\.com)$/.test(webUrl);
  const apiUrl = address("GITHUB_API_URL") ?? (isCloud ? webUrl.replace("//", "//api.") : `${webUrl}/api/v3`);
  return {
    webUrl,
    apiUrl,
    graphqlUrl: address("GITHUB_GRAPHQL_URL") ?? `${apiUrl.replace(/\/v3$/, "")}/graphql`
  };
}
function repositoryOn(webUrl, fullName) {
  const [, owner, name] = /^([\w-][\w.-]*)\/(?!\.+$)([\w.-]+)$/.exec(fullName) ?? [];
  if (!owner || !name)
    throw new UsageError(`"${fullName}" is not a repository's name. Write it as owner/name.`);
  return { owner, name, url: `${webUrl}/${owner}/${name}`, forge: "github" };
}

export {
  serverOf,
  repositoryOn
};
