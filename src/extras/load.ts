/** The only way from a draft into the extras. Each is loaded when a run asks for it, so a plain draft loads none. */
export const loadExtra = {
  trackers: () => import('./trackers/consult.ts'),
  llm: () => import('./llm/edit-release.ts'),
  submodules: () => import('./digest/submodule.ts'),
}
