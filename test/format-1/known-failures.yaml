version: 1
knownFailures:
  - id: CI-MS-CLIR-01 # an outline: all its rows
    reason: The choice for one call is not sent
  - id: CI-SW-GROUP-01
    reason: The test set loses group calls
    verdict: INCONC
