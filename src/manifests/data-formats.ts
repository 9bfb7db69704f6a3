import { declare, type Manifest } from './declaration.ts'
import { jsonFields, tomlFields, yamlFields } from './fields.ts'
import { asPython, asSemver, asTagged } from './spelling.ts'

export function readPackageJson(text: string): Manifest {
  const field = jsonFields(text)
  return {
    name: field('name')?.text ?? null,
    private: field('private')?.text === 'true',
    declarations: declare(field('version'), asSemver),
  }
}

/** Tauri 1 has the version under `package`. In both, it may be the path of a package.json instead. */
export function readTauriConfig(text: string): Manifest {
  const field = jsonFields(text)
  const declarations = declare(field('version') ?? field('package', 'version'), asSemver)
  return { name: null, private: false, declarations }
}

export function readCargoToml(text: string): Manifest {
  const field = tomlFields(text)
  const own = field('package', 'version')
  return {
    name: field('package', 'name')?.text ?? null,
    private: field('package', 'publish')?.text === 'false',
    declarations: [
      ...declare(own, asSemver),
      // Beside a version of the root crate's own, the shared one may belong to its helper crates.
      ...declare(field('workspace', 'package', 'version'), asSemver, own !== undefined),
    ],
  }
}

export function readPyproject(text: string): Manifest {
  const field = tomlFields(text)
  const version = field('project', 'version') ?? field('tool', 'poetry', 'version')
  return {
    name: (field('project', 'name') ?? field('tool', 'poetry', 'name'))?.text ?? null,
    private:
      text.includes('Private :: Do Not Upload') || field('tool', 'poetry', 'package-mode')?.text === 'false',
    declarations: declare(version, asPython),
  }
}

export function readChart(text: string): Manifest {
  const field = yamlFields(text)
  return {
    name: field('name')?.text ?? null,
    private: false,
    declarations: [...declare(field('version'), asSemver), ...declare(field('appVersion'), asTagged, true)],
  }
}
