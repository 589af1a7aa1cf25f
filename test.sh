#!/usr/bin/env bash
# Installs what the tests need, builds, and runs them all.
# To run some:  ./test.sh Web   or   ./test.sh Core -class '*Lexer*'   (a project under tests/, then xunit's own options).
# The page's own tests run with all, or alone by  npm --prefix wwwroot test.
set -euo pipefail
cd "$(dirname "$0")"
source scripts/prerequisites.sh

projects=(tests/Toc.${1:-*}.Tests)
[[ -d ${projects[0]} ]] || fail "There is no ${projects[0]}. The test projects are:" tests/*.Tests

require_dotnet
require_node
scripts/install-test-tools.sh
dotnet build Toc.sln -c Release --nologo --verbosity quiet

# Tests that start a server start the one that users get.
scripts/publish.sh
export TOCPLAY_DLL=$PWD/artifacts/app/tocplay.dll

# Most of them live for seconds, and would spend a third of that recompiling code that has run only a few dozen times. It is hexadecimal.
export DOTNET_TC_CallCountThreshold=400

passed=0 failed=0 skipped=0
summary='Total: ([0-9]+), Errors: ([0-9]+), Failed: ([0-9]+), Skipped: ([0-9]+)'
for project in "${projects[@]}"; do
  name=${project#tests/}
  log=artifacts/$name.log
  status=0
  dotnet "$project/bin/Release/net10.0/$name.dll" -noLogo -noColor "${@:2}" </dev/null 2>&1 | tee "$log" || status=$?

  failures=0
  if [[ $(tail -n 3 "$log") =~ $summary ]]; then
    failures=$((BASH_REMATCH[2] + BASH_REMATCH[3]))
    passed=$((passed + BASH_REMATCH[1] - BASH_REMATCH[3] - BASH_REMATCH[4]))
    skipped=$((skipped + BASH_REMATCH[4]))
  else
    status=1
  fi

  # A project that crashed, or ran nothing, counts as one failure.
  failed=$((failed + (failures == 0 && status != 0 ? 1 : failures)))
done

if (($# == 0)); then
  log=artifacts/page.log
  status=0
  NODE_OPTIONS=--test-reporter=tap npm --prefix wwwroot test --silent </dev/null >"$log" 2>&1 || { status=$?; cat "$log"; }
  tally() { awk -v kinds="$1" '$1 == "#" && $2 ~ "^(" kinds ")$" { total += $3 } END { print total + 0 }' "$log"; }
  failures=$(tally 'fail|cancelled')
  passed=$((passed + $(tally pass)))
  skipped=$((skipped + $(tally 'skipped|todo')))
  failed=$((failed + (failures == 0 && status != 0 ? 1 : failures)))
  echo "The page: $(tally pass) passed, $failures failed"
fi

echo "$passed passed, $failed failed$( ((skipped == 0)) || echo ", $skipped skipped")"
((failed == 0))
