import { describe, expect, it } from '@jest/globals'
import { declaredVersion, packageName } from '../../src/manifests/manifest.ts'
import { sameVersion } from '../../src/manifests/spelling.ts'
import { findVersions } from '../../src/extras/prepare/find-versions.ts'
import { setVersions } from '../../src/extras/prepare/set-versions.ts'
import { recordingLog } from '../support/builders.ts'
import { configWith, filesOf } from './files.ts'

/** In these texts, `§` marks each place that must change, and `1.0.0` is written out where it must not. */
const filled = (texts, version) =>
  Object.fromEntries(
    Object.entries<string>(texts).map(([path, text]) => [path, text.replaceAll('§', version)]),
  )

function set(
  texts,
  version = '1.1.0',
  { rules = [], released = '1.0.0', prepared = [], folder = '', others = [] } = {},
) {
  const files = filesOf(filled(texts, '1.0.0'))
  const context = { config: configWith({ 'version-files': rules }), log: recordingLog() }
  const known = { released: released ? [released] : [], prepared, target: version }
  setVersions(files, findVersions(files, { folder, others }, context.config), known, context)
  return { changed: files.changed(), warnings: context.log.warnings }
}

function expectOnlyMarksChange(texts, version = '1.1.0', options = {}) {
  const marked = Object.fromEntries(Object.entries<string>(texts).filter(([, text]) => text.includes('§')))
  expect(set(texts, version, options).changed).toEqual(filled(marked, version))
}

const PACKAGE = '{ "name": "widget", "version": "§" }'
const props = (properties) => `<Project><PropertyGroup>${properties}</PropertyGroup></Project>`
const crate = (name, version = '"§"') => `[package]\nname = "${name}"\nversion = ${version}\n`
const locked = (name, version, more = '') =>
  `[[package]]\nname = "${name}"\nversion = "${version}"\n${more}\n`

describe('setting the version', () => {
  it.each([
    ['package.json', '{\r\n\t"engines": {"version": "1.0.0"},\r\n\t"version" : "§"\r\n}'],
    [
      'Cargo.toml',
      `[dependencies.a]\nversion = "1.0.0"\n[package]\n# version = "1.0.0"\nversion = '§' # ours\n`,
    ],
    ['pyproject.toml', '[tool.x]\nversion = "1.0.0"\n[project]\nversion = "§"\n'],
    ['pyproject.toml', 'tool.poetry = { name = "w", version = "§" }\n'],
    ['setup.cfg', '[tool]\nversion = 1.0.0\n[metadata]\r\nversion = §\r\n[other]\nversion = 1.0.0\n'],
    ['setup.cfg', '[Metadata]\nVersion: "§"\n'],
    ['gradle.properties', "VERSION_NAME='§'"],
    ['Chart.yaml', 'name: w\rversion: §\r'],
    ['setup.py', 'setup(\n    python_version="1.0.0",\n    version="§",\n)\n'],
    ['src/widget/__init__.py', '# __version__ = "1.0.0"\n__version__: str = "§"\n'],
    ['widget/_version.py', "__version__ = version = '§'\n"],
    [
      'widget.gemspec',
      `Gem::Specification.new do |s|\n  s.required_ruby_version = "1.0.0"\n  s.version   = '§'\nend\n`,
    ],
    ['lib/widget/version.rb', 'module Widget\n  VERSION = "§".freeze\nend\n'],
    ['setup.py', 'fetch("zlib", version="1.0.0")\nsetup(name="w", x=f(version="1.0.0"), version="§")\n'],
    ['setup.py', 'VERSION = "§"\n# setup(version="1.0.0")\nsetup(version=VERSION)\n'],
    ['lib/widget/version.rb', 'module W\n  module Wire\n    VERSION = "2.3"\n  end\n  VERSION = "§"\nend\n'],
    [
      'Directory.Build.props',
      '<Project><!-- <Version>1.0.0</Version> --><ItemGroup /><ItemGroup><A><Version>1.0.0</Version></A></ItemGroup>' +
        `<PropertyGroup Condition="'$(A)' > '1'"><Version>1.0.0</Version></PropertyGroup>` +
        '<Choose><When><PropertyGroup><Version>1.0.0</Version></PropertyGroup></When></Choose>' +
        '<PropertyGroup><Version Condition="$(B)">1.0.0</Version><Version>§</Version></PropertyGroup></Project>',
    ],
    ['src/Directory.Build.props', props('<VersionPrefix>§</VersionPrefix>')],
    ['src/Widget/Widget.csproj', props('<Version>\n  §\n</Version>')],
    ['pom.xml', '<project><parent><version>1.0.0</version></parent><version>§</version></project>'],
    [
      'pom.xml',
      '<project><version>${revision}</version><properties><revision>§</revision></properties></project>',
    ],
    ['app/build.gradle.kts', 'android {\n  defaultConfig {\n    versionName = "§"\n  }\n}\n'],
    ['gradle/libs.versions.toml', '[versions]\nokio = "1.0.0"\napp-version = "§"\n'],
    ['pubspec.yaml', 'version: §+14\ndependencies:\n  a: 1.0.0\n'],
    ['composer.json', PACKAGE],
    ['src/Client.php', "class Client {\n  const API_VERSION = '1.0.0';\n  public const VERSION = '§';\n}"],
    ['mix.exs', '  @version "§"\n  def deps, do: [{:a, "1.0.0"}]\n'],
    ['mix.exs', '    [app: :w, version: "§", elixir: "1.0.0"]\n'],
    ['internal/version/version.go', 'const (\n\tapiVersion = "1.0.0"\n\tVersion    = "v§"\n)\n'],
    ['ProjectSettings/ProjectSettings.asset', 'PlayerSettings:\n  bundleVersion: §\n'],
    ['Packages/com.acme.widget/package.json', PACKAGE],
    ['Widget.podspec', "  s.version = '§'\n  s.source = { :tag => 'v§' }\n  s.swift_version = '1.0.0'\n"],
    ['Widget.xcodeproj/project.pbxproj', '\t\tMARKETING_VERSION = §;\n\t\tMARKETING_VERSION = §;\n'],
    ['Widget/Info.plist', '<key>CFBundleShortVersionString</key>\n<string>§</string>'],
    ['Sources/Widget/Widget.swift', '  public static let version = "§"\n'],
    ['gradle.properties', 'kotlin.version=1.0.0\nversion = §\n'],
    ['build.gradle', "plugins {\n  id 'x' version '1.0.0'\n}\nnode {\n  version = '1.0.0'\n}\nversion '§'\n"],
    ['build.gradle.kts', '/*\nversion = "1.0.0"\n*/\nallprojects {\n    version = "§"\n}\n'],
    ['Chart.yaml', 'dependencies:\n  - version: 1.0.0\nversion: § # chart\nappVersion: "2.4.0"\n'],
    ['Chart.yaml', 'version: "§"\nappVersion: v§\n'],
    ['src-tauri/tauri.conf.json', '{ "version": "§" }'],
    ['src-tauri/tauri.conf.json', '{ "package": { "version": "§" } }'],
    ['VERSION', 'v§\r\n'],
    ['version.txt', '§'],
  ])('changes only the value in %s', (path, text) => expectOnlyMarksChange({ [path]: text }))

  it.each([
    ['pyproject.toml', 'project.version = "§"', '1.1.0-rc.1', '1.1.0rc1'],
    ['pyproject.toml', 'project.version = "§"', '1.1.0-beta', '1.1.0b0'],
    ['pyproject.toml', 'project.version = "§"', '1.1.0.dev3', '1.1.0.dev3'],
    ['w.gemspec', 's.version = "§"', '1.1.0-rc.1', '1.1.0.rc.1'],
    ['App.xcconfig', 'MARKETING_VERSION = §', '1.1.0-rc.1', '1.1.0'],
    ['package.json', PACKAGE, '2.4.0b1', '2.4.0-b1'],
    ['package.json', PACKAGE, '2026.03', '2026.3.0'],
  ])('writes a version as %s needs it', (path, text, version, written) => {
    expect(set({ [path]: text }, version).changed).toEqual(filled({ [path]: text }, written))
  })

  it('shares a prerelease between VersionPrefix and VersionSuffix, and empties the suffix for a stable version', () => {
    const split = (prefix, suffix) => ({
      'Directory.Build.props': props(
        `<VersionPrefix>${prefix}</VersionPrefix><VersionSuffix>${suffix}</VersionSuffix>`,
      ),
    })
    expect(set(split('1.0.0', ''), '1.1.0-rc.1').changed).toEqual(split('1.1.0', 'rc.1'))
    expect(set(split('1.1.0', 'rc.1')).changed).toEqual(split('1.1.0', ''))
  })

  it.each([
    [
      { 'pyproject.toml': 'project.version = "§"' },
      '1.1.0-canary.1',
      /pyproject.toml: Python has no "canary.1"/,
    ],
    [{ 'package.json': PACKAGE }, '1.1.0.4', /package.json: it takes three numbers/],
    [
      { 'Directory.Build.props': props('<VersionPrefix>§</VersionPrefix>') },
      '1.1.0-rc.1',
      /needs a <VersionSuffix>/,
    ],
    [
      { 'package.json': '{\n"version": "§"\n"name": "w" }' },
      '1.1.0',
      /package.json: line 3 is not valid JSON/,
    ],
    [{ 'Cargo.toml': '[package]\nversion = 1.0.0' }, '1.1.0', /Cargo.toml: line 2 is not valid TOML/],
    [{ 'Chart.yaml': 'version: 1.0.0\nversion: 1.0.0' }, '1.1.0', /Chart.yaml: line 2 is not valid YAML/],
  ])('refuses what a file cannot hold, and a broken file', (texts, version, message) => {
    expect(() => set(texts, version)).toThrow(message)
  })
})

describe('which files count', () => {
  it("leaves a version that is not the last release's, and says so", () => {
    const { changed, warnings } = set({
      'package.json': PACKAGE,
      'package-lock.json': '{ "version": "0.8.0" }',
      VERSION: '0.9.0',
      'six/__init__.py': '__version__ = "1.16.0.dev0"',
    })
    expect(Object.keys(changed)).toEqual(['package.json'])
    expect(warnings).toEqual([
      expect.stringContaining(
        '0.9.0 in VERSION, 1.16.0.dev0 in six/__init__.py and 0.8.0 in package-lock.json',
      ),
    ])
  })

  it('sets a snapshot, and a version that an earlier run prepared', () => {
    const texts = {
      VERSION: '1.0.1',
      'w/__init__.py': '__version__ = "1.0.1.dev0"',
      'gradle.properties': 'version=3.2-SNAPSHOT',
    }
    const { changed, warnings } = set(texts, '1.1.0', { prepared: ['1.0.1'] })
    expect(Object.values(changed)).toEqual(['1.1.0', '__version__ = "1.1.0"', 'version=1.1.0'])
    expect(warnings).toEqual([])
  })

  it("sets the package's own manifest and its copies before the first release", () => {
    const first = { released: null }
    const python = { 'pyproject.toml': 'project.version = "§"', 'w/__init__.py': '__version__ = "§"' }
    expectOnlyMarksChange({ ...python, 'six/__init__.py': '__version__ = "1.16.0"' }, '1.1.0', first)
    expectOnlyMarksChange({ 'package.json': '{ "private": true, "version": "§" }' }, '1.1.0', first)
    expectOnlyMarksChange(
      {
        'package.json': '{ "private": true, "version": "0.0.7", "workspaces": ["a"] }',
        'a/package.json': PACKAGE,
      },
      '1.1.0',
      first,
    )
  })

  it('reads the file that hatch names, and no Go module but its own', () =>
    expectOnlyMarksChange({
      'pyproject.toml': '[tool.hatch.version]\npath = "src/acme/widget/meta.py"',
      'src/acme/widget/meta.py': 'VERSION = "§"',
      'plugin/go.mod': 'module example.com/plugin',
      'plugin/version.go': 'const Version = "1.0.0"',
      '_vendor/__init__.py': '__version__ = "1.0.0"',
    }))

  it('leaves placeholders and dynamic versions to what fills them in', () =>
    expectOnlyMarksChange({
      'package.json': '{ "version": "0.0.0-development" }',
      'pyproject.toml': '[project]\ndynamic = ["version"]\n',
      'Directory.Build.props': props('<Version>$(Build)</Version>'),
      'src-tauri/tauri.conf.json': '{ "version": "../package.json" }',
      'widget/__about__.py': '__version__ = "§"',
    }))

  it('sets 0.0.0 for a first release, or where the config names the file', () => {
    expect(set({ VERSION: '0.0.0' }).changed).toEqual({})
    expect(set({ VERSION: '0.0.0' }, '0.1.0', { released: null }).changed).toEqual({ VERSION: '0.1.0' })
    expect(set({ VERSION: '0.0.0' }, '1.1.0', { rules: ['VERSION'] }).changed).toEqual({ VERSION: '1.1.0' })
  })

  it.each([
    { 'package.json': '{ "version": "§", "workspaces": ["packages/*", "!packages/old"] }' },
    {
      'package.json': '{ "private": true, "version": "0.0.7" }',
      'pnpm-workspace.yaml': 'packages: [packages/a, packages/b]',
    },
  ])("sets the workspace members that have the last release's version", (root) =>
    expectOnlyMarksChange({
      ...root,
      'packages/a/package.json': PACKAGE,
      'packages/b/package.json': '{ "version": "0.3.0" }',
      'packages/old/package.json': '{ "version": "1.0.0" }',
      'packages/a/test/fixtures/package.json': '{ broken',
      'tools/lint/package.json': '{ "version": "1.0.0" }',
    }),
  )

  it('sets the parent in the modules of a Maven project, unless it is another project', () => {
    const pom = (parent, version, own) =>
      `<project><parent><artifactId>${parent}</artifactId><version>${version}</version></parent>${own}</project>`
    expectOnlyMarksChange({
      'pom.xml': pom('oss', '1.0.0', '<artifactId>w</artifactId><version>§</version>'),
      'a/pom.xml': pom('w', '§', '<artifactId>a</artifactId>'),
      'a/b/pom.xml': pom('a', '§', '<artifactId>b</artifactId><version>§</version>'),
    })
  })

  it("leaves the versions of tests, scripts and an application's chart, where they are their own", () =>
    expectOnlyMarksChange({
      'package.json': PACKAGE,
      'tests/__init__.py': '__version__ = "1.0.0"',
      'bootstrap.py': '__version__ = "7.0"',
      'charts/widget/Chart.yaml': 'version: 0.3.0\nappVersion: §\n',
      'packages/other/package.json': '{ "version": "1.0.0" }',
    }))

  it('adds the files that the config names, by path, glob or pattern, and leaves out those after a !', () =>
    expectOnlyMarksChange(
      {
        'package.json': PACKAGE,
        VERSION: '0.2.0',
        'packages/a/package.json': PACKAGE,
        'packages/docs/package.json': '{}',
        'README.md': 'Run `npm i  widget@§`, or get widget@§. Needs gadget@1.0.0.',
      },
      '1.1.0',
      {
        rules: [
          './package.json',
          'packages/*/package.json',
          '!VERSION',
          { path: 'README.md', pattern: 'widget@{{version}}' },
        ],
      },
    ))

  it('gives a named file to the package whose folder holds it', () => {
    const texts = (root, cli) => ({ VERSION: root, 'cli/src/about.py': `__version__ = "${cli}"` })
    const rules = ['cli/src/about.py']
    expectOnlyMarksChange(texts('§', '3.0.0'), '1.1.0', { rules, others: ['cli'] })
    expectOnlyMarksChange(texts('3.0.0', '§'), '1.1.0', { rules, folder: 'cli' })
  })

  it.each([
    ['missing.json', 'names missing.json, but the checkout has no such file'],
    ['README.md', 'No version was found in README.md'],
    [{ path: 'README.md', pattern: 'v={{version}}' }, 'Nothing in README.md reads "v={{version}}"'],
  ])('refuses a named file that gives no version', (rule, message) => {
    expect(() => set({ 'README.md': 'Widget' }, '1.1.0', { rules: [rule] })).toThrow(message)
  })
})

describe('locks and workspaces', () => {
  it("sets the package's own entries in each lock", () =>
    expectOnlyMarksChange({
      'package.json': PACKAGE,
      'package-lock.json':
        '{ "version": "§", "packages": { "": { "version": "§" }, "node_modules/widget": { "version": "1.0.0" } } }',
      'Cargo.toml': crate('widget'),
      'Cargo.lock':
        locked('a', '1.0.0') + locked('widget', '1.0.0', 'source = "registry"') + locked('widget', '§'),
      'pyproject.toml': '[project]\nname = "My_Widget"\nversion = "§"',
      'uv.lock': locked('a', '1.0.0') + locked('my-widget', '§', 'source = { editable = "." }'),
      'lib/widget/version.rb': 'VERSION = "§"',
      'gemfiles/old.gemfile.lock': 'PATH\n  remote: ..\n  specs:\n    widget (§)\n',
      'site/Gemfile.lock': 'PATH\n  remote: .\n  specs:\n    site (1.0.0)\n',
      'tests/syntax/Cargo.toml': 'widget, broken on purpose',
      'Gemfile.lock':
        'PATH\n  remote: .\n  specs:\n    widget (§)\n      rack (1.0.0)\n\nCHECKSUMS\n  widget (§)\n',
    }))

  it("sets a member's entry in the workspace's lock, and warns of a range that it has left", () => {
    const texts = {
      'package-lock.json':
        '{ "version": "1.0.0", "packages": { "core": { "version": "§" }, "cli": { "version": "1.0.0" } } }',
      'core/package.json': PACKAGE,
      'cli/package.json': '{ "version": "1.0.0", "dependencies": { "widget": "^1.0.0" } }',
    }
    expectOnlyMarksChange(texts, '2.0.0', { folder: 'core' })
    expect(set(texts, '1.1.0', { folder: 'core' }).warnings).toEqual([])
    expect(set(texts, '2.0.0', { folder: 'core' }).warnings).toEqual([
      'cli/package.json asks for widget ^1.0.0, which 2.0.0 does not meet. Raise it by hand.',
    ])
  })

  const workspace = (requirement) => ({
    'Cargo.toml': `[workspace.package]\nversion = "§"\n[workspace.dependencies]\nc = { package = "core", path = "core", version = "${requirement}" }\nserde = { version = "1.0.0" }\n`,
    'core/Cargo.toml': crate('core', '{ workspace = true }'),
    'tool/Cargo.toml': crate('tool', '"1.0.0"'),
    'Cargo.lock': locked('core', '§') + locked('tool', '1.0.0'),
  })

  it.each([
    ['1.0.0', '1.1.0'],
    ['§', '2.0.0'],
    ['=§', '1.1.0'],
    ['§', '1.1.0-rc.1'],
  ])(
    'moves the crates that inherit a version, and a requirement %s only if %s breaks it',
    (requirement, version) => expectOnlyMarksChange(workspace(requirement), version),
  )
})

describe('reading a manifest', () => {
  it.each([
    ['a/package.json', '{ "version": "1.2.0" }', '1.2.0'],
    ['Chart.yaml', 'appVersion: 3.0.0\nversion: 1.10', '1.10'],
    ['package.json', '{ "version": "1.2.0", "private": true }', null],
    ['Cargo.toml', '[package]\nversion = "1.2.0"\npublish = false', null],
    ['package.json', '{ "version": "0.0.0-semantic-release" }', null],
    ['package.json', '{ "version": "0.0.1" }', '0.0.1'],
    ['package.json', '{ "version": ', null],
    ['notes.txt', '1.2.0', null],
  ])('gives the version that %s declares: %s', (path, text, version) => {
    expect(declaredVersion(path, text)).toBe(version)
  })

  it.each([
    ['package.json', '{ "name": "@acme/widget", "private": true }', '@acme/widget'],
    ['Cargo.toml', crate('widget'), 'widget'],
    ['pyproject.toml', '[tool.poetry]\nname = "widget"', 'widget'],
    ['setup.cfg', '[metadata]\nname = widget', 'widget'],
    ['package.json', '{ "name": "@acme\\/widget" }', '@acme/widget'],
    ['package.json', '{ "name": null }', null],
    ['go.mod', '// Widget\nmodule example.com/widget/v2\n', 'example.com/widget/v2'],
    ['Chart.yaml', 'name: widget', 'widget'],
  ])('gives the name in %s', (path, text, name) => expect(packageName(path, text)).toBe(name))

  it.each([
    ['v1.2.0-beta.1', '1.2b1', true],
    ['2026.03.1', '2026.3.1+7', true],
    ['1.2.0', '1.2.0-rc.1', false],
    ['1.2.0', '1.2.0-0', false],
    ['1.1', '1.10', false],
  ])('compares %s with %s', (a, b, same) => expect(sameVersion(a, b)).toBe(same))
})
