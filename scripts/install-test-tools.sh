#!/usr/bin/env bash
# Installs the programs that the tests drive and this machine lacks: Chromium, Firefox, PostgreSQL, nginx, Docker Compose and Neovim.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/prerequisites.sh

compose=artifacts/tools/compose
neovim=artifacts/tools/neovim
PATH=$PATH:/usr/sbin:$compose/bin:$neovim/bin
packages=()

have "${CHROMIUM:-chromium-headless-shell}" || have chromium || packages+=(chromium-headless-shell)
have "${FIREFOX:-firefox-esr}" || packages+=(firefox-esr)
have initdb || compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null || packages+=(postgresql)
have nginx || packages+=(nginx)

# conda-forge has the current Compose and Neovim. Debian's are older, but will do.
from_conda() { have micromamba && micromamba create --yes --quiet --prefix "$PWD/$1" --override-channels --channel conda-forge "$2"; }
have docker-compose || from_conda "$compose" docker-compose || packages+=(docker-compose)
have nvim || from_conda "$neovim" nvim || packages+=(neovim)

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
