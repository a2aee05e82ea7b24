# Builds the standalone jar and the cross-compiled wheels on Linux, and tries them on real systems. It publishes nothing.
name: standalone
on: workflow_dispatch
permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17 }
      - uses: actions/setup-python@v5
        with: { python-version: "3.13" }
      - run: make standalone wheels
      - uses: actions/upload-artifact@v4
        with: { name: standalone, path: dist, if-no-files-found: error }
      - uses: actions/upload-artifact@v4
        with:
          name: example
          path: |
            build/java/classes/java/examples
            build/java/lib/owlapi4

  smoke:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest, macos-15-intel]
    runs-on: ${{ matrix.os }}
    defaults:
      run: { shell: bash }
    env:
      SEPARATOR: ${{ startsWith(matrix.os, 'windows') && ';' || ':' }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with: { name: standalone, path: dist }
      - uses: actions/download-artifact@v4
        with: { name: example, path: build/java }
      # The Java that Protégé comes with.
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 11 }
      - run: echo "EXAMPLE=build/java/classes/java/examples${SEPARATOR}build/java/lib/owlapi4/*" >> "$GITHUB_ENV"
      - name: The jar alone classifies, when it unpacks and when it has done so
        run: |
          for run in first second; do
            java -cp "dist/sequoia-standalone.jar$SEPARATOR$EXAMPLE" Classify examples/forest.ofn | tee $run.txt
            grep 'Unsatisfiable: ConeBearingOak' $run.txt
          done
      - uses: actions/setup-python@v5
        if: runner.os != 'Linux'
        with: { python-version: "3.13" }
      - name: The wheel installs without a compiler, and serves a JVM in its own process
        if: runner.os != 'Linux'
        timeout-minutes: 10
        run: |
          pip install --no-index --no-deps --find-links dist sequoia-reasoner
          pip install --only-binary :all: sequoia-reasoner
          python tests/installed.py
          sequoia-jvm run -cp "$EXAMPLE" Classify examples/forest.ofn | diff first.txt -
