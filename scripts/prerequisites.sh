# Sourced by the other scripts, from the root of the checkout.

fail() {
  echo "$*" >&2
  exit 1
}

have() {
  command -v "$1" >/dev/null
}

require_dotnet() {
  # With global.json in reach, this also fails when only another major version is installed.
  dotnet --version >/dev/null 2>&1 || fail "Toc Playground needs the .NET 10 SDK: https://dotnet.microsoft.com/download"
}

require_node() {
  have npm && node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)' 2>/dev/null ||
    fail "Toc Playground needs Node.js 20 or later, with npm, to build its page: https://nodejs.org"
}
