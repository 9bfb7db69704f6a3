import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { toHtml } from 'hast-util-to-html'
import { toHast } from 'mdast-util-to-hast'
import { scratchFolder } from '../../__tests__/support/scratch.ts'
import { parseMarkdown } from '../../src/markdown/parse.ts'

const STYLE = `${readFileSync(fileURLToPath(import.meta.resolve('github-markdown-css/github-markdown-light.css')), 'utf8')}
body { display: flex; gap: 16px; box-sizing: border-box; height: 100vh; margin: 0; padding: 16px; background: #f6f8fa }
section { flex: 1; overflow: hidden; border: 1px solid #d1d9e0; border-radius: 6px; background: white }
header { padding: 8px 24px; background: #eff2f5; color: #59636e; font: bold 15px sans-serif }
.markdown-body { padding: 16px 24px; font-size: 14px }`

const toPage = (markdown: string): string =>
  toHtml(toHast(parseMarkdown(markdown), { allowDangerousHtml: true }), { allowDangerousHtml: true })

/** Shows pages of Markdown side by side, each under its caption, in a style like GitHub's. */
export function screenshot(
  path: string,
  size: { width: number; height: number },
  pages: Record<string, string>,
): void {
  const folder = scratchFolder()
  const sections = Object.entries(pages).map(
    ([caption, markdown]) =>
      `<section><header>${caption}</header><div class="markdown-body">${toPage(markdown)}</div></section>`,
  )
  const page = join(folder, 'page.html')
  writeFileSync(page, `<!doctype html><meta charset="utf-8"><style>${STYLE}</style>${sections.join('')}`)
  const flags = [
    ...['--headless', '--disable-gpu', '--hide-scrollbars', '--no-first-run'],
    ...['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'],
    // Chromium does not start as root with its sandbox.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    `--user-data-dir=${join(folder, 'profile')}`,
    `--window-size=${size.width},${size.height}`,
    `--screenshot=${path}`,
  ]
  execFileSync(process.env.CHROMIUM ?? 'chromium', [...flags, pathToFileURL(page).href], { stdio: 'pipe' })
}
