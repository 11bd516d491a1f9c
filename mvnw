#!/usr/bin/env bash
# Runs the pinned Maven on a JDK that can build Retroflux, whatever the machine's defaults are.
set -euo pipefail
checkout=$(dirname "$(readlink -f "$0")")
source "$checkout/releng/scripts/tools.sh"

find_jdk
find_maven
exec "$maven" "$@"
