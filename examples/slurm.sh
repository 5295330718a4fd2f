#!/usr/bin/env bash
# Submits a check to Slurm as a job array of shards, and a job that joins them into DIR/joined.
# Usage: slurm.sh SHARDS DIR CHECK-ARGUMENTS...         Submitting it again goes on where it stopped.
# Set SBATCH_PARTITION, SBATCH_TIMELIMIT and the like as your cluster needs. DIR must be shared by the nodes.
set -eu
shards=$1 dir=$2
shift 2
mkdir -p "$dir"

array=$(sbatch --parsable --array "0-$((shards - 1))" --cpus-per-task "${CORES:-1}" --requeue \
  --job-name bitprobe --output "$dir/log-%a.txt" /dev/stdin "$shards" "$dir" "$@" <<'JOB'
#!/usr/bin/env bash
exec bitprobe check "${@:3}" --jobs "$SLURM_CPUS_PER_TASK" \
  --shard "$SLURM_ARRAY_TASK_ID/$1" --out "$2/shard-$SLURM_ARRAY_TASK_ID" --resume
JOB
)

sbatch --dependency "afterany:${array%%;*}" --job-name bitprobe-merge --output "$dir/verdicts.txt" /dev/stdin "$dir" <<'JOB'
#!/usr/bin/env bash
exec bitprobe merge "$1"/shard-* --out "$1/joined"
JOB
