# Save as .gitlab-ci.yml beside package.json, known-failures.yaml and a bench-N.yaml for each bench.
stages: [test, report]

shard:
  stage: test
  # The runners with this tag can reach the benches.
  tags: [tetra-bench]
  parallel: 2
  # One job at a time on each bench.
  resource_group: bench-$CI_NODE_INDEX
  script:
    - npm ci
    - npx tnss run --bench bench-$CI_NODE_INDEX.yaml --shard $CI_NODE_INDEX/$CI_NODE_TOTAL --out shards/$CI_NODE_INDEX --no-allure
  # The merged run decides, against the baseline.
  allow_failure:
    exit_codes: [1, 3]
  artifacts:
    when: always
    paths: [shards/]

report:
  stage: report
  image: node:20-bookworm
  # Also after a shard has broken, so that the merge names it.
  when: always
  script:
    - apt-get update && apt-get install -y --no-install-recommends default-jre-headless
    - npm ci
    - npx tnss merge shards/* --baseline known-failures.yaml --out campaign
  artifacts:
    when: always
    paths: [campaign/]
    reports:
      junit: campaign/junit.xml
