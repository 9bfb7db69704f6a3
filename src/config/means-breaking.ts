/** Whether a section's title or label, from any tool's config, says that the section is for breaking changes. */
export const meansBreaking = (name: string): boolean =>
  /breaking|incompatib|(?:^|semver\W*|version\W*|bump\W*)major$/i.test(name) &&
  !/\b(?:non?|not)\W*breaking/i.test(name)
