import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);

// src/history/git/remote.ts
function parseRemote(remoteUrl, githubUrl) {
  const address = remoteUrl.replace(/^([\w.-]+@[\w.-]+|[\w-]+\.[\w.-]+):(?!\/\/)\/?/, "ssh://$1/");
  if (!/^(?:https?|ssh|git|git\+ssh):\/\//.test(address) || !URL.canParse(address)) return null;
  const { protocol, host, hostname, pathname } = new URL(address);
  const [, owner, name] = /^\/([\w./~-]+)\/([\w.-]+)$/.exec(pathname.replace(/(?:\.git)?\/?$/, "")) ?? [];
  if (!owner || !name) return null;
  const server = protocol.startsWith("http") ? `${protocol}//${host}` : `https://${hostname.replace(/^ssh\./, "")}`;
  const isKnown = new URL(server).hostname === new URL(githubUrl).hostname;
  const url = `${isKnown ? new URL(githubUrl).origin : server}/${owner}/${name}`;
  return { owner, name, url, forge: isKnown ? "github" : guessForge(hostname, owner) };
}
function guessForge(hostname, owner) {
  if (/gitea|forgejo|codeberg/.test(hostname)) return "gitea";
  return /gitlab|salsa\.debian|invent\.kde/.test(hostname) || owner.includes("/") ? "gitlab" : "github";
}

export {
  parseRemote
};
