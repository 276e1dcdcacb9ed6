# The cases that this IUT is known not to pass. They do not count toward the exit code.
version: 1
knownFailures:
  - id: CI-MS-CLIP-01-a-foreign-tsi
    reason: The MNI of a foreign caller is not shown; planned for the next release
