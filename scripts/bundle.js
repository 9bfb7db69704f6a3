// Bundles the action and the command line into dist/, or into the folder given as an argument.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'

const outdir = process.argv[2] ?? 'dist'
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

function licenceNotices(metafile) {
  const folders = Object.values(metafile.outputs)
    .flatMap((output) => Object.keys(output.inputs))
    .flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [])
  const notices = [...new Set(folders)].sort().map((folder) => {
    const { name, version, license } = readJson(join(folder, 'package.json'))
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each))
    const text = file ? readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim() : ''
    return `${name} ${version} (${license})\n\n${text}\n`
  })
  return notices.join(`\n${'-'.repeat(80)}\n\n`)
}

// Chunk names are hashed, so old ones would pile up.
rmSync(outdir, { recursive: true, force: true })
const { metafile } = await build({
  entryPoints: { action: 'src/action/main.ts', cli: 'src/cli/main.ts' },
  outdir,
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  metafile: true,
  legalComments: 'none',
  alias: {
    // Its default build hides its imports from the bundler.
    'jsonc-parser': 'jsonc-parser/lib/esm/main.js',
    undici: './scripts/without-undici.js',
  },
  define: { DRAFTWRIGHT_VERSION: JSON.stringify(readJson('package.json').version) },
  banner: {
    js: "import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);",
  },
  logLevel: 'warning',
})
writeFileSync(join(outdir, 'licenses.txt'), licenceNotices(metafile))
writeFileSync(join(outdir, 'package.json'), '{ "type": "module" }\n')
