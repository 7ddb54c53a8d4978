#!/bin/sh
# Runs the Maven on the PATH when it is 3.8.7 or newer, and otherwise a pinned one, downloaded once.
set -eu

project=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)

setting() {
  sed -n "s/^$1=//p" "$project/.mvn/wrapper/maven-wrapper.properties" | tr -d '\r'
}

path_maven_is_recent() {
  command -v mvn >/dev/null 2>&1 || return 1
  mvn -B --version 2>/dev/null |
    sed -n 's/.*Apache Maven \([0-9]*\)\.\([0-9]*\)\.\([0-9]*\).*/\1 \2 \3/p' |
    awk '$1 * 1000000 + $2 * 1000 + $3 >= 3008007 { recent = 1 } END { exit !recent }'
}

download() {
  if command -v curl >/dev/null 2>&1; then curl -fsSL -o "$2" "$1"; else wget -q -O "$2" "$1"; fi
}

sha512() {
  if command -v sha512sum >/dev/null 2>&1; then sha512sum "$1"; else shasum -a 512 "$1"; fi | cut -d ' ' -f 1
}

if path_maven_is_recent; then
  exec mvn "$@"
fi

url=$(setting distributionUrl)
# Apache's archive limits how often one address may download. MVNW_REPOURL names a Maven repository to use instead.
if [ -n "${MVNW_REPOURL:-}" ]; then url="${MVNW_REPOURL%/}/$(setting repositoryPath)"; fi
name=$(basename "$url" -bin.tar.gz)
store="${MAVEN_USER_HOME:-$HOME/.m2}/wrapper/dists"
if [ ! -x "$store/$name/bin/mvn" ]; then
  echo "Downloading $url" >&2
  mkdir -p "$store"
  scratch=$(mktemp -d "$store/download.XXXXXX")
  trap 'rm -rf "$scratch"' EXIT
  download "$url" "$scratch/maven.tar.gz"
  if [ "$(sha512 "$scratch/maven.tar.gz")" != "$(setting distributionSha512Sum)" ]; then
    echo "The download does not match the SHA-512 in maven-wrapper.properties." >&2
    exit 1
  fi
  tar -xzf "$scratch/maven.tar.gz" -C "$scratch"
  mv "$scratch/$name" "$store/$name"
  rm -rf "$scratch"
fi
exec "$store/$name/bin/mvn" "$@"
