#!/usr/bin/env bash
# One shard of a run; submit.sh starts it.
#SBATCH --job-name=sextant
#SBATCH --ntasks=1
#SBATCH --output=logs/shard-%a.log
#SBATCH --open-mode=append
set -euo pipefail

sextant=$1 start=$2 own=$3/shard-$SLURM_ARRAY_TASK_ID shards=$4 events=$5 command=$6
shift 6
mkdir -p -- "$own"
rm -f -- "$own"/.sextant-*.part # only SIGKILL or a lost node leaves these
output=(--summary "$own/summary.json")
[ "$events" = none ] || output+=(-o "$own/events.$events")

cd -- "$start"
exec "$sextant" "$command" --shard "$SLURM_ARRAY_TASK_ID/$shards" --threads "${SLURM_CPUS_PER_TASK:-1}" "${output[@]}" "$@"
