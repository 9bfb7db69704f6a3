// The manifests that are JSON, TOML, YAML or XML.
import { DraftwrightError } from '../model/errors.ts'
import { type Declaration, declare, type Manifest } from './declaration.ts'
import { jsonFields, listTomlFields, listXmlFields, tomlFields, xmlFields, yamlFields } from './fields.ts'
import type { Span } from './spans.ts'
import { asPython, asSemver, asTagged, partsOf, sameVersion } from './spelling.ts'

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

/** Flutter's build number, as in `1.2.0+14`, stays: an app cannot be uploaded without one. */
export function readPubspec(text: string): Manifest {
  const field = yamlFields(text)
  const version = field('version')
  const { build } = partsOf(version?.text ?? '')
  return {
    name: field('name')?.text ?? null,
    private: false,
    declarations: declare(version, (next) => asSemver(next) + (next.includes('+') ? '' : build)),
  }
}

/** Most versions in a Gradle catalog are those of dependencies, so only these names count. */
export function readVersionCatalog(text: string): Manifest {
  const isOwn = /^versions (?:(?:app|project|lib|library)[-_]?)?version(?:[-_]?name)?$|^versions project$/i
  const fields = listTomlFields(text).filter(({ keys }) => isOwn.test(keys.join(' ')))
  return { name: null, private: false, declarations: fields.flatMap((field) => declare(field, asTagged)) }
}

/** A version such as `${revision}` stands in that property. */
export function readPom(text: string): Manifest {
  const field = xmlFields(text)
  const version = field('project', 'version')
  const property = /^\$\{([^}]+)\}/.exec(version?.text ?? '')?.[1]
  return {
    name: field('project', 'artifactId')?.text ?? null,
    private: false,
    declarations: declare(property ? field('project', 'properties', property) : version, asTagged),
  }
}

/** What stands under a `Condition`, or in a `Choose` or a `Target`, belongs to some kind of build and is not read. */
export function readMsBuild(text: string): Manifest {
  const fields = listXmlFields(text).filter(({ tags }) => !tags.some((tag) => /\sCondition\s*=/i.test(tag)))
  const property = (name: string): Span[] =>
    fields.filter(({ keys }) => keys.join(' ') === `Project PropertyGroup ${name}`)
  const declared = (name: string): Declaration[] => property(name).flatMap((span) => declare(span, asTagged))
  const suffix = property('VersionSuffix').find((span) => !span.text.includes('$'))
  const declarations = [
    ...declared('Version'),
    ...declared('VersionPrefix')
      .slice(-1)
      .map((prefix) => withSuffix(prefix, suffix)),
    ...declared('PackageVersion'),
  ]
  return { name: null, private: false, declarations }
}

function withSuffix(prefix: Declaration, suffix: Span | undefined): Declaration {
  const whole = suffix?.text ? `${prefix.version}-${suffix.text}` : prefix.version
  return {
    ...prefix,
    version: whole,
    states: (version) => sameVersion(whole, version) || prefix.states(version),
    restate(version) {
      const { numbers, prerelease } = partsOf(version)
      if (suffix) return [...prefix.restate(numbers), { ...suffix, text: prerelease }]
      if (prerelease)
        throw new DraftwrightError(`it needs a <VersionSuffix></VersionSuffix> to hold "${prerelease}"`)
      return prefix.restate(numbers)
    },
  }
}
