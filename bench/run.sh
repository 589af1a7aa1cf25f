#!/usr/bin/env bash
# Builds the product as it ships, measures it beside its baselines and prints Markdown. See --help for how to measure less.
set -euo pipefail
cd "$(dirname "$0")/.."

if ! command -v gcc >/dev/null; then
  echo "The baselines are C programs: install gcc." >&2
  exit 1
fi

if [[ -z ${TOCPLAY_DLL:-} ]]; then
  scripts/publish.sh >&2
  export TOCPLAY_DLL=$PWD/artifacts/app/tocplay.dll
fi

dotnet build bench/Toc.Bench -c Release -o artifacts/bench --disable-build-servers --nologo --verbosity quiet >&2
exec dotnet artifacts/bench/Toc.Bench.dll "$@"
