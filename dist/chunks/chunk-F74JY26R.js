import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);

// src/pipeline/settings.ts
function settingIn(env, name) {
  return env[`DRAFTWRIGHT_${name.toUpperCase().replaceAll("-", "_")}`]?.trim() || void 0;
}
function secretsIn(env) {
  const isOurs = (name) => /^(?:INPUT|DRAFTWRIGHT|GH|GITHUB)_(?:.*[-_])?(?:TOKEN|KEY|WEBHOOK)$/.test(name);
  return Object.entries(env).flatMap(([name, value]) => isOurs(name) && value?.trim() ? value.trim() : []);
}

export {
  settingIn,
  secretsIn
};
