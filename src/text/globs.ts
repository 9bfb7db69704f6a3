import picomatch from 'picomatch'

/**
 * Tests a path against globs. A plain folder name stands for all that is in it, and a glob after `!` takes paths out.
 * The last glob that matches decides; with nothing but `!` globs, every other path matches.
 */
export function pathMatcher(globs: readonly string[]): (path: string) => boolean {
  const rules = globs.map((glob) => {
    const excludes = glob.startsWith('!')
    const pattern = glob
      .replace(/^!?(?:\.?\/)?/, '')
      .replace(/\/$/, '')
      .replace(/^\.?$/, '**')
    return { excludes, matches: picomatch([pattern, `${pattern}/**`], { dot: true }) }
  })
  const otherwise = rules.length > 0 && rules.every((rule) => rule.excludes)
  return (path) => {
    const rule = rules.findLast(({ matches }) => matches(path))
    return rule ? !rule.excludes : otherwise
  }
}
