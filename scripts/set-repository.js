// Names the repository that holds this code, in package.json and wherever the manual shows `uses:`.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'

const USAGE =
  'Usage: npm run set-repository -- OWNER/NAME, or the address of the repository on an Enterprise server'
const PLACEHOLDER = 'YOUR_ORG/draftwright'
const ADDRESS = /^(?:(https:\/\/[\w.-]+)\/)?([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/
/** What the manual says only while the address is the placeholder. */
const UNTIL_SET = /<!-- until-repository-is-set -->[^]*?<!-- \/until-repository-is-set -->\n+/g

const [, server = 'https://github.com', name] = ADDRESS.exec(process.argv[2] ?? '') ?? []
if (!name) {
  console.error(USAGE)
  process.exit(2)
}

const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
const earlier = ADDRESS.exec(manifest.repository)?.[2] ?? PLACEHOLDER
writeFileSync(
  'package.json',
  `${JSON.stringify({ ...manifest, repository: `${server}/${name}` }, null, 2)}\n`,
)

const pages = readdirSync('docs', { recursive: true }).map((path) => `docs/${path}`)
for (const path of ['README.md', ...pages.filter((each) => /\.(?:md|yml)$/.test(each))]) {
  const text = readFileSync(path, 'utf8')
  writeFileSync(path, text.replace(UNTIL_SET, '').replaceAll(earlier, name))
}
console.log(
  `The repository is now ${name}. Run "npm run format" and "npm run bundle", and commit the result.`,
)
