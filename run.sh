#!/usr/bin/env bash
# Builds what has changed, then runs tocplay with the given arguments. Without any, it serves the playground.
set -euo pipefail
root=$(dirname "$0")

# Two starts at once must not build over each other.
one_at_a_time=(env)
if command -v flock >/dev/null; then
  one_at_a_time=(flock --close "$root/scripts/publish.sh")
fi

# Standard input and output belong to the program that tocplay may be about to run.
"${one_at_a_time[@]}" "$root/scripts/publish.sh" </dev/null >&2
exec dotnet "$root/artifacts/app/tocplay.dll" "$@"
