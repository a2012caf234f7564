packages:
  - packages/*
  - build
  - test-e2e

allowBuilds:
  node: true
  # Only its typings are used.
  electron: false
  electron-winstaller: false
