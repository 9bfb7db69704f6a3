type Environment = Record<string, string | undefined>

/** `jira-url` is `DRAFTWRIGHT_JIRA_URL`. */
export function settingIn(env: Environment, name: string): string | undefined {
  return env[`DRAFTWRIGHT_${name.toUpperCase().replaceAll('-', '_')}`]?.trim() || undefined
}

/** The secrets that we may have been given, as inputs or as variables. */
export function secretsIn(env: Environment): string[] {
  const isOurs = (name: string): boolean =>
    /^(?:INPUT|DRAFTWRIGHT|GH|GITHUB)_(?:.*[-_])?(?:TOKEN|KEY|WEBHOOK)$/.test(name)
  return Object.entries(env).flatMap(([name, value]) => (isOurs(name) && value?.trim() ? value.trim() : []))
}
