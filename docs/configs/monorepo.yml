# Each tag prefix releases its own folders: cli-v2.0.0 lists only what touches the first two.
packages:
  cli-: [packages/cli, packages/core, '!**/*.test.*']
  web-: [packages/web, packages/core, '!**/*.test.*']

# Within a section, entries are grouped under these names.
components:
  packages/cli: Command line
  packages/core: Core
  packages/web: Web app
