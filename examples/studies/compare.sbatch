#!/bin/sh
#SBATCH --job-name=inquest
#SBATCH --cpus-per-task=1
#SBATCH --requeue
#
# Runs one shard of a study as a task of a Slurm job array:
#
#   sbatch --array=1-N compare.sbatch N FOLDER FILE... [options of 'inquest compare']
#
# Task I writes FOLDER/shard-I. A task that is submitted again goes on where it stopped, which is
# why N is an argument and not taken from the array. INQUEST names the launcher.
set -eu

if [ $# -lt 3 ] || [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
  echo "usage: sbatch --array=1-N compare.sbatch N FOLDER FILE... [options]" >&2
  exit 2
fi
shards=$1
folder=$2
shift 2

exec "${INQUEST:-bin/inquest}" compare "$@" \
  --shard "$SLURM_ARRAY_TASK_ID/$shards" \
  --threads "${SLURM_CPUS_PER_TASK:-1}" \
  --output "$folder/shard-$SLURM_ARRAY_TASK_ID"
