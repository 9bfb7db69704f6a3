/** In the order of the default sections, which is also their rank when evidence names several. */
export const CATEGORIES = [
  'security',
  'feature',
  'fix',
  'performance',
  'deprecation',
  'docs',
  'dependencies',
  'chore',
] as const

export type Category = (typeof CATEGORIES)[number]

/** What can decide a category, strongest first. A `note` is what the project wrote for this release. */
export const EVIDENCE = [
  'config',
  'note',
  'label',
  'checkbox',
  'prefix',
  'issue',
  'files',
  'branch',
  'words',
  'editor',
] as const

export type Evidence = (typeof EVIDENCE)[number]

/** Categories that most readers skip. To put news there by mistake is to bury it. */
export const isMaintenance = (category: Category): boolean =>
  category === 'docs' || category === 'dependencies' || category === 'chore'
