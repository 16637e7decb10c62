# Also sends the findings to GitHub's code scanning.
name: routeproof

on:
  pull_request:
  merge_group:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read
  pull-requests: write
  security-events: write
  # The upload reads the run's details, which in a private repository takes this.
  actions: read

jobs:
  routeproof:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 2
      - uses: routeproof/routeproof@v0
        id: check
        with:
          network: .
          # Code scanning takes an alert that a run does not repeat for a mended one.
          scope: all
      - uses: github/codeql-action/upload-sarif@v4
        if: ${{ !cancelled() && contains(fromJSON('["pass", "fail"]'), steps.check.outputs.verdict) }}
        # A repository without code scanning refuses the upload, which says nothing about the network.
        continue-on-error: true
        with:
          sarif_file: ${{ steps.check.outputs.sarif }}
          category: routeproof
