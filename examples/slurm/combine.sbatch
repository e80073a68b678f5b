#!/usr/bin/env bash
# Adds up the shards once all have ended, well or not; submit.sh starts it. If any is missing, it names them and fails.
#SBATCH --job-name=sextant-combine
#SBATCH --ntasks=1
set -euo pipefail
shopt -s nullglob

cd -- "$2"
rm -f summary.json # an earlier one must not pass for this attempt's
summaries=(shard-*/summary.json)
if [ ${#summaries[@]} -eq 0 ]; then
  printf 'No shard has finished.\n  See logs/shard-*.log.\n' >&2
  exit 1
fi
exec "$1" combine "${summaries[@]}" --summary summary.json
