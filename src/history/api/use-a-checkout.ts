/** What helps wherever GitHub's API cannot give a part of the history. */
export const USE_A_CHECKOUT =
  'Check the repository out first, with `fetch-depth: 0`, so that git is asked instead.'
