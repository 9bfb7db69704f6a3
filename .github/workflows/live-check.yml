# Tries the action against the real GitHub, on a scratch draft that it deletes again. See docs/dev/releasing.md.
name: Live check

on: workflow_dispatch

permissions:
  contents: write
  pull-requests: read
  issues: read

concurrency: live-check

env:
  # A prefix of its own keeps it apart from the drafts of real versions.
  SCRATCH_TAG: live-check-0.0.${{ github.run_number }}
  GITHUB_TOKEN: ${{ github.token }}

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      # A shallow checkout, so that the history is read through the API.
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - id: start
        run: node scripts/live-check.js start
      - id: first
        uses: ./
        with:
          version: ${{ env.SCRATCH_TAG }}
          previous: ${{ steps.start.outputs.previous }}
      - run: node scripts/live-check.js edit
        env:
          RELEASE_ID: ${{ steps.first.outputs.release-id }}
      # An earlier start brings more changes, so this run has to write.
      - id: second
        uses: ./
        with:
          version: ${{ env.SCRATCH_TAG }}
          previous: ${{ steps.start.outputs.earlier }}
      - run: node scripts/live-check.js check
        env:
          RELEASE_ID: ${{ steps.first.outputs.release-id }}
          STATUS: ${{ steps.second.outputs.status }}
          OTHER_RELEASES: ${{ steps.start.outputs.other-releases }}
      - if: always() && steps.start.outcome == 'success'
        run: node scripts/live-check.js clean
        env:
          RELEASE_ID: ${{ steps.first.outputs.release-id }}
