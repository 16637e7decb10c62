# Splits the fragments among four jobs. Make "routeproof", the last job, the required check.
name: routeproof

on:
  pull_request:
  merge_group:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

env:
  NETWORK: .

jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      # One shard's violation must not cancel the others, or theirs would go unreported.
      fail-fast: false
      matrix:
        index: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 2
      - uses: routeproof/routeproof@v0
        id: check
        with:
          network: ${{ env.NETWORK }}
          shard: ${{ matrix.index }}/${{ strategy.job-total }}
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() && steps.check.outputs.report }}
        with:
          name: routeproof-shard-${{ matrix.index }}
          path: ${{ steps.check.outputs.report }}
          overwrite: true

  routeproof:
    needs: shard
    # Without this a failed shard would skip the job, and GitHub counts a skipped check as passed.
    if: always()
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: write
    steps:
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with:
          pattern: routeproof-shard-*
          path: ${{ runner.temp }}/shards
      - uses: routeproof/routeproof@v0
        with:
          network: ${{ env.NETWORK }}
          merge: ${{ runner.temp }}/shards/**/*.json
