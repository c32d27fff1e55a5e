name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      # The rehearsal runs Trino on Java, and moto and cfn-lint on Python.
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 25
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - uses: actions/cache@v4
        with:
          path: ~/.cache/pitchlake-rehearsal
          key: rehearsal-${{ hashFiles('test/rehearsal/requirements.txt', 'test/rehearsal/rig/install.ts') }}
      - run: .ci/run
