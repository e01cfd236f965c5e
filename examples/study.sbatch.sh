#!/usr/bin/env bash
# Spreads a study over a Slurm job array. The arguments are those of `lowcast study`:
#
#     sbatch --array=1-8 examples/study.sbatch.sh study.toml
#     sbatch --array=1-8 --gpus=1 examples/study.sbatch.sh study.toml --device cuda
#
# Every task must see the same output folder; the last to end writes the results there. After a
# time limit or a failure, submit the same command again: finished runs are kept. The tasks share
# the cache of prepared people in your home folder, or the one that --cache names.
#SBATCH --job-name=lowcast-study
#SBATCH --cpus-per-task=1
#SBATCH --mem=8G
#SBATCH --time=04:00:00
#SBATCH --requeue
set -euo pipefail

: "${SLURM_ARRAY_TASK_ID:?submit this as a job array, as in sbatch --array=1-8}"
if ((SLURM_ARRAY_TASK_MAX - SLURM_ARRAY_TASK_MIN + 1 != SLURM_ARRAY_TASK_COUNT)); then
  echo "the array must be one unbroken range, such as 1-8" >&2
  exit 2
fi
shard=$((SLURM_ARRAY_TASK_ID - SLURM_ARRAY_TASK_MIN + 1))
exec "${LOWCAST:-lowcast}" study "$@" --shard "$shard/$SLURM_ARRAY_TASK_COUNT"
