# Workflows name this action as `@v1`, so that tag follows the newest release of its major version.
name: Move the major tag

on:
  release:
    types: [released]

permissions:
  contents: write

concurrency: major-tag

jobs:
  move:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    steps:
      - uses: actions/checkout@v5
      - run: bash scripts/move-major-tag.sh "$TAG"
        env:
          TAG: ${{ github.event.release.tag_name }}
