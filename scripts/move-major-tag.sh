#!/usr/bin/env bash
# Points v1 at v1.2.3, unless it is at a higher version already: a patch of an older line must not move it back.
set -euo pipefail
tag=$1
if [[ ! $tag =~ ^(v[0-9]+)\.[0-9]+\.[0-9]+$ ]]; then
  echo "$tag is not a stable version, so no tag is moved."
  exit 0
fi
major=${BASH_REMATCH[1]}

git fetch --quiet --force origin "refs/tags/$major*:refs/tags/$major*"
current=$(git tag --list "$major.*" --points-at "$major^{commit}" 2>/dev/null | grep -v -e - || true)
highest=$(printf '%s\n' "$current" "$tag" | sort --version-sort | tail -n 1)
if [[ $highest != "$tag" ]]; then
  echo "$major stays at $highest."
  exit 0
fi
git push --force origin "$tag^{commit}:refs/tags/$major"
