#!/usr/bin/env bash
# Submits a run as a Slurm job array, with a job that combines the shards. Call it again, with the same arguments and
# from the same place, to redo the shards that have no summary.
#
#   submit.sh FOLDER SHARDS merge|shower FILE... [OPTION...]
#
# SEXTANT   the launcher, on a file system that the nodes share (that of this checkout or archive)
# EVENTS    hepmc.gz, hepmc, lhe.gz, lhe or none (hepmc.gz)
# CPUS      threads for each shard (1)
# sbatch's own variables apply too: SBATCH_PARTITION, SBATCH_ACCOUNT, SBATCH_TIMELIMIT, SBATCH_MEM_PER_NODE...
set -euo pipefail

fail() {
  printf 'submit.sh: %s\n  %s\n' "$1" "$2" >&2
  exit 1
}

usage='Call it as: submit.sh FOLDER SHARDS merge|shower FILE... [OPTION...]'
[ $# -ge 4 ] || fail "there are too few arguments" "$usage"
folder=$1 shards=$2
shift 2
[[ $shards =~ ^[1-9][0-9]{0,5}$ ]] || fail "the number of shards cannot be '$shards'" "$usage"
[[ $1 == merge || $1 == shower ]] || fail "the command cannot be '$1'" "$usage"
for argument; do
  case $argument in
    -o* | --output | --output=* | --summary | --summary=* | --shard | --shard=*)
      fail "the jobs set $argument themselves" "Leave it out. EVENTS chooses the format of the events." ;;
  esac
done
events=${EVENTS:-hepmc.gz}
[[ $events =~ ^((hepmc|lhe)(\.gz)?|none)$ ]] || fail "EVENTS cannot be '$events'" "Give hepmc.gz, hepmc, lhe.gz, lhe or none."
command -v sbatch >/dev/null || fail "cannot find sbatch" "Call this on a node that can submit Slurm jobs."

here=$(CDPATH='' cd -- "$(dirname -- "${BASH_SOURCE[0]}")" && pwd)
own=$here/../../sextant
[ -x "$own" ] || own=$here/../../bin/sextant
sextant=$(command -v -- "${SEXTANT:-$own}") || fail "cannot find Sextant" "Set SEXTANT to its launcher."
[[ $sextant == /* ]] || sextant=$PWD/$sextant
"$sextant" --version >/dev/null # a checkout builds itself here, and not in every job

[[ $folder == /* ]] || folder=$PWD/$folder
[[ $folder != *\\* ]] || fail "Slurm cannot write logs to a path with a backslash" "Name another folder."
logs=${folder//%/%%}/logs # Slurm reads % in a log's path as a pattern
mkdir -p -- "$folder/logs"
describe() { printf '%q\n' "$PWD" "$shards" "$events" "$@"; }
[ -f "$folder/command" ] || describe "$@" >"$folder/command"
describe "$@" | cmp -s - "$folder/command" ||
  fail "$folder belongs to another run, which $folder/command describes" "Repeat that call, or name a new folder."

if [ -s "$folder/jobs" ]; then
  queued=$(squeue --me --noheader --format=%F)
  if grep -qxFf "$folder/jobs" <<<"$queued"; then
    fail "jobs of this run are still queued or running" "Wait for them, or end them: scancel $(paste -sd' ' "$folder/jobs")"
  fi
fi

# A shard writes its summary last, and it appears only when it is whole.
missing=''
for ((i = 1; i <= shards; i++)); do
  [ -f "$folder/shard-$i/summary.json" ] || missing+=${missing:+,}$i
done

: >"$folder/jobs"
after=()
if [ -n "$missing" ]; then
  job=$(sbatch --parsable --array="$missing" --cpus-per-task="${CPUS:-1}" --output="$logs/shard-%a.log" \
    "$here/shard.sbatch" "$sextant" "$folder" "$shards" "$events" "$@")
  echo "${job%%;*}" >>"$folder/jobs"
  after=(--dependency="afterany:${job%%;*}")
  echo "Shards $missing of $shards: job ${job%%;*}"
fi
job=$(sbatch --parsable ${after[@]+"${after[@]}"} --output="$logs/combine.log" \
  "$here/combine.sbatch" "$sextant" "$folder")
echo "${job%%;*}" >>"$folder/jobs"
echo "Combining: job ${job%%;*}, which writes $folder/summary.json and logs/combine.log"
