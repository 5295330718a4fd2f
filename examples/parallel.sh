#!/usr/bin/env bash
# Runs a check in shards under GNU parallel, retrying any shard that dies, and joins them.
# Usage: parallel.sh SHARDS DIR CHECK-ARGUMENTS...      Running it again goes on where it stopped.
set -u
shards=$1 dir=$2
shift 2

seq 0 $((shards - 1)) | parallel --quote --retries 3 \
  bitprobe check "$@" --jobs 1 --shard "{}/$shards" --out "$dir/shard-{}" --resume >/dev/null
bitprobe merge "$dir"/shard-* --out "$dir/joined"
