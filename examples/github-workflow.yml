# Copy to .github/workflows/ in a project that has viewport-cts as a development dependency.
name: viewport-cts

on: [push, pull_request]

jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      # Build your backend here.
      - name: Run one shard
        # The merge is the gate, and it notices a shard that is missing or incomplete.
        continue-on-error: true
        run: >-
          npx viewport-cts run --exec ./my-backend --baseline known-failures.txt
          --shard ${{ matrix.shard }}/4 --out results
      - uses: actions/upload-artifact@v4
        with:
          name: shard-${{ matrix.shard }}
          path: results/results.json

  gate:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      - uses: actions/download-artifact@v4
        with:
          pattern: shard-*
          path: shards
      - run: npx viewport-cts merge shards/* --out report
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: report
          path: report
