import { linesOf, type Git } from './run.ts'

const only = (path: string): string[] => ['--', `:(top,literal)${path}`]

/** The hunks that each commit applied to the file. */
export async function readPatches(git: Git, shas: string[], path: string): Promise<Map<string, string>> {
  const options = ['-r', '--root', '--diff-merges=first-parent', '--unified=0', '--stdin']
  const output = await git(['diff-tree', ...options, ...only(path)], shas)
  // Each line of a hunk starts with a mark, so a SHA alone on its line starts the next commit.
  const parts = output.toString().split(/(?:^|\n)([\da-f]{40,64})\n/)
  const patches = new Map<string, string>()
  for (let at = 1; at < parts.length; at += 2) {
    const [sha = '', diff = ''] = parts.slice(at, at + 2)
    const start = diff.indexOf('\n@@')
    if (start >= 0) patches.set(sha, diff.slice(start + 1))
  }
  return patches
}

export async function commitsTouching(
  git: Git,
  head: string,
  since: string,
  path: string,
): Promise<Set<string>> {
  const from = `--max-age=${Math.floor(Date.parse(since) / 1000)}`
  return new Set(linesOf(await git(['rev-list', from, '--stdin', ...only(path)], [head])))
}
