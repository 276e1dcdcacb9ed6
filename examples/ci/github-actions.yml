# Save as .github/workflows/conformance.yml, with package.json, known-failures.yaml and a bench-N.yaml for each bench
# at the top of the repository.
name: Conformance
on:
  workflow_dispatch:
  schedule:
    - cron: '0 1 * * *'
# One campaign at a time on the benches.
concurrency: tetra-benches

jobs:
  shard:
    # The runners with this label can reach the benches.
    runs-on: [self-hosted, tetra-bench]
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - run: npm ci
      - run: npx tnss run --bench bench-${{ matrix.shard }}.yaml --shard ${{ matrix.shard }}/${{ strategy.job-total }} --out shards/${{ matrix.shard }} --no-allure
        # The merged run decides, against the baseline.
        continue-on-error: true
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: shard-${{ matrix.shard }}
          path: shards

  report:
    needs: shard
    # Also after a shard has broken, so that the merge names it.
    if: always()
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17 }
      - run: npm ci
      - uses: actions/download-artifact@v4
        with:
          pattern: shard-*
          path: shards
          merge-multiple: true
      - run: npx tnss merge shards/* --baseline known-failures.yaml --out campaign
      - run: cat campaign/diff.md >> "$GITHUB_STEP_SUMMARY"
        if: always() && hashFiles('campaign/diff.md') != ''
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: campaign
          path: campaign
