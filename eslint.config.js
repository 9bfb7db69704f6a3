import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

/** Folders of `src/`, lowest first. A folder may import only from the rows above its own. */
const PURE_LAYERS = [
  ['model'],
  ['text'],
  ['markdown', 'versions', 'manifests'],
  ['config'],
  ['merge', 'changes'],
  ['changelog'],
  ['classify'],
  ['written', 'learn'],
  ['notes', 'checks'],
  ['render'],
]
const LAYERS = [
  ...PURE_LAYERS,
  ['net'],
  ['github'],
  ['history'],
  ['releases'],
  ['pipeline'],
  ['extras'],
  ['commands'],
  ['action', 'cli'],
]
const PURE = PURE_LAYERS.flat()
/** The code of a plain draft above the extras. Like `pipeline/`, it reaches them only through `extras/load.ts`. */
const DRAFT_FILES = ['src/commands/{draft,preview}.ts', 'src/action/draft-*.ts', 'src/cli/preview-command.ts']
const LAZY_EXTRAS = {
  regex: '/extras/(?!load\\.ts$)',
  message: 'A draft loads an extra through extras/load.ts.',
}
const IO =
  '^(node:)?(fs|child_process|http[s2]?|net|tls|dns|dgram|os|process|worker_threads)(/|$)|^@(actions|octokit)/|^undici$'
const IS_PURE = 'This folder is pure.'
const PURITY_RULES = {
  'no-restricted-globals': [
    'error',
    ...['fetch', 'process', 'console'].map((name) => ({ name, message: IS_PURE })),
  ],
  'no-restricted-syntax': [
    'error',
    { selector: 'ImportExpression:not([source.value=/^\\.\\W\\w/])', message: IS_PURE },
  ],
}

function importRule(folder, level) {
  const above = LAYERS.slice(level)
    .flat()
    .filter((other) => other !== folder && !(folder === 'pipeline' && other === 'extras'))
  const patterns = [
    {
      regex: `^(\\.\\./)+(${above.join('|')})/`,
      message: 'Imports run one way: see docs/dev/architecture.md.',
    },
    folder === 'pipeline' && LAZY_EXTRAS,
    folder !== 'action' && { group: ['@actions/core'], message: 'Only action/ knows the runner.' },
    PURE.includes(folder) && { regex: IO, message: IS_PURE },
  ].filter(Boolean)
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }], ...(PURE.includes(folder) && PURITY_RULES) },
  }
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
  {
    files: DRAFT_FILES,
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns: [LAZY_EXTRAS] }] },
  },
)
