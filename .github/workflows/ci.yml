name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's packages; Ubuntu has Chromium only as a snap.
    container:
      image: debian:12
      options: --init --shm-size=1g
    timeout-minutes: 60
    env:
      LANG: C.UTF-8
    steps:
      - name: Install git, Java and Maven
        run: |
          apt-get update -qq
          apt-get install -qq --no-install-recommends ca-certificates git maven openjdk-17-jdk-headless
      - uses: actions/checkout@v4
      - name: Let the installer's test clone the checkout
        run: git config --system --add safe.directory '*'
      - run: .ci/run
