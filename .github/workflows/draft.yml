# Drafts this project's releases with the very commit that is pushed.
name: Draft the release

on:
  push:
    branches: [main]
    # Not `v1`, which moves from release to release.
    tags: ['v*.*.*']
  workflow_dispatch:
    inputs:
      version:
        description: A version, or auto, patch, minor or major
        default: auto

permissions:
  contents: write
  pull-requests: read
  issues: read

concurrency: draft-${{ github.ref }}

jobs:
  draft:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      # Only because the action lives here. Other repositories need no checkout.
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: ./
        with:
          version: ${{ inputs.version }}
