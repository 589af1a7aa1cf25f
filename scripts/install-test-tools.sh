#!/usr/bin/env bash
# Installs the programs that the tests drive and this machine lacks: Chromium, Firefox, PostgreSQL, nginx and Docker Compose.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/prerequisites.sh

compose=artifacts/tools/compose
PATH=$PATH:/usr/sbin:$compose/bin
packages=()

have "${CHROMIUM:-chromium}" || packages+=(chromium)
have "${FIREFOX:-firefox-esr}" || packages+=(firefox-esr)
have initdb || compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null || packages+=(postgresql)
have nginx || packages+=(nginx)

# conda-forge has the current Compose. Debian's is older, but reads the same file.
if ! have docker-compose; then
  have micromamba &&
    micromamba create --yes --quiet --prefix "$PWD/$compose" --override-channels --channel conda-forge docker-compose ||
    packages+=(docker-compose)
fi

if ((${#packages[@]} > 0)); then
  have apt-get || fail "The tests need these programs on PATH: ${packages[*]}"
  as_root=(env DEBIAN_FRONTEND=noninteractive)
  if ((EUID != 0)); then
    have sudo || fail "The tests need these packages; install them as root: apt-get install ${packages[*]}"
    as_root=(sudo "${as_root[@]}")
  fi

  echo "Installing ${packages[*]}..."
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" apt-get install -qq --no-install-recommends "${packages[@]}" >/dev/null
fi
