#!/usr/bin/env bash
# Publishes tocplay to artifacts/app, unless that was already done from the same sources.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/prerequisites.sh

# MSBuild takes seconds to find that nothing has changed; a checksum takes milliseconds.
fingerprint() {
  local inputs=(src wwwroot examples lessons docs/languages docs/ir.md Directory.*.props global.json)
  { find "${inputs[@]}" \( -name bin -o -name obj -o -name node_modules -o -name dist \) -prune -o -type f -exec cksum {} + || true; } |
    sort | cksum
}

stamp=artifacts/app/.sources
sources=$(fingerprint 2>/dev/null)
if [[ -f $stamp && $(<"$stamp") == "$sources" ]]; then
  have dotnet || require_dotnet
  exit 0
fi

require_dotnet
require_node
echo "Building Toc Playground; the first build takes a minute or two..."
rm -f "$stamp"
dotnet publish src/Toc.Web -c Release -o artifacts/app --disable-build-servers --nologo --verbosity quiet
echo "$sources" >"$stamp"
