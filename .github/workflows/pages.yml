# Tests every push and pull request, and publishes main to GitHub Pages if it passes.
# In the repository's settings, set Pages → Source to GitHub Actions.
name: Test and publish

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

env:
  PUBLISHES: ${{ github.ref == 'refs/heads/main' }}

jobs:
  test:
    runs-on: ubuntu-latest
    # The Makefile installs the rest.
    container: node:20-bookworm
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      # In a container the checkout belongs to another user, and git must name the release.
      - run: git config --global --add safe.directory '*'
      - run: make test
      - if: env.PUBLISHES == 'true'
        id: pages
        uses: actions/configure-pages@v6
      - if: env.PUBLISHES == 'true'
        run: node dist/cli.js site _site --base "$BASE"
        env:
          BASE: ${{ steps.pages.outputs.base_url }}
      - if: env.PUBLISHES == 'true'
        uses: actions/upload-pages-artifact@v5
        with:
          path: _site

  publish:
    if: github.ref == 'refs/heads/main'
    needs: test
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
