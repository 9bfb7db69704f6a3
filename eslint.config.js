import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

/** Folders of `src/`, lowest first. A folder may import only from the rows above its own. */
const LAYERS = [
  ['model'],
  ['text'],
  ['versions', 'manifests'],
  ['config'],
  ['changes', 'classify'],
  ['notes', 'checks'],
  ['render'],
  ['net'],
  ['github'],
  ['history', 'draft', 'trackers', 'editor', 'announce'],
  ['prepare', 'digest'],
  ['init'],
  ['commands'],
  ['action', 'cli'],
]
const PURE = LAYERS.slice(
  0,
  LAYERS.findIndex((row) => row.includes('net')),
).flat()
const IO = [
  'node:fs',
  'node:fs/*',
  'node:child_process',
  'node:http',
  'node:https',
  'node:net',
  'node:process',
]

function importRule(folder, level) {
  const above = LAYERS.slice(level)
    .flat()
    .filter((other) => other !== folder)
  const patterns = [
    { regex: `^(\\.\\./)+(${above.join('|')})/`, message: 'Imports run one way: see docs/architecture.md.' },
    folder !== 'action' && { group: ['@actions/core'], message: 'Only action/ knows the runner.' },
    PURE.includes(folder) && { group: [...IO, '@actions/*', '@octokit/*'], message: 'This folder is pure.' },
  ].filter(Boolean)
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } }
}

export default defineConfig(
  { ignores: ['dist/', '__tests__/fixtures/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: { '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }] },
  },
  { files: ['__tests__/**/*.ts', 'scripts/**/*.ts'], extends: [typescript.configs.recommended] },
  LAYERS.flatMap((row, level) => row.map((folder) => importRule(folder, level))),
)
