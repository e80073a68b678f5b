#!/usr/bin/env bash
# One shard of a run; submit.sh starts it.
#SBATCH --job-name=sextant
#SBATCH --ntasks=1
#SBATCH --open-mode=append
set -euo pipefail

sextant=$1 own=$2/shard-$SLURM_ARRAY_TASK_ID shards=$3 events=$4 command=$5
shift 5
mkdir -p -- "$own"
rm -f -- "$own"/.sextant-*.part # only SIGKILL or a lost node leaves these
output=(--summary "$own/summary.json")
[ "$events" = none ] || output+=(-o "$own/events.$events")

exec "$sextant" "$command" --shard "$SLURM_ARRAY_TASK_ID/$shards" --threads "${SLURM_CPUS_PER_TASK:-1}" "${output[@]}" "$@"
