#!/bin/sh
# Makes ./solver from the files of this folder alone.
set -eu
cd "$(dirname "$0")"
# Some archives lose the right to execute.
chmod +x runtime/node node_modules/@esbuild/linux-x64/bin/esbuild
exec runtime/node scripts/entry/make-solver.mjs
