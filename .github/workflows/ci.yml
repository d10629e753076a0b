name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  all:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: rustup default stable
      - run: .ci/run

  hosts:
    strategy:
      matrix:
        os: [macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - run: cargo build --locked --features cli

  minimum-rust:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install 1.85 --profile minimal --target thumbv6m-none-eabi
      - run: cargo +1.85 build --locked --features sim,png,text,defmt,otp-programming
      - run: cargo +1.85 build --locked --target thumbv6m-none-eabi
