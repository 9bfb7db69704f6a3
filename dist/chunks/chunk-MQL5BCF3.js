import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);

// src/manifests/names.ts
var MANIFEST_NAMES = [
  "package.json",
  "Cargo.toml",
  "pyproject.toml",
  "setup.cfg",
  "setup.py",
  "go.mod",
  "Chart.yaml",
  "Directory.Build.props",
  "src/Directory.Build.props",
  "gradle.properties",
  "build.gradle",
  "build.gradle.kts",
  "tauri.conf.json",
  "src-tauri/tauri.conf.json",
  "VERSION",
  "VERSION.txt",
  "version.txt"
];

export {
  MANIFEST_NAMES
};
