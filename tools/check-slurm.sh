#!/usr/bin/env bash
# Runs examples/study.sbatch.sh as an array on a Slurm of its own, with one node on loopback. The
# tasks share one cache, which starts empty. It cancels a task half way, damages the cache, submits
# again, and compares the results and the cache with those of one process.
#
#     apt-get install slurmctld slurmd slurm-client munge
#     LOWCAST=PATH/lowcast tools/check-slurm.sh
#
# The daemons have their own key, config and folder, and are stopped at the end.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
fail() { echo "check-slurm: $*" >&2 && exit 1; }
LOWCAST=$(realpath "$(command -v "${LOWCAST:-lowcast}")") || fail "name the command in LOWCAST"
PATH=$PATH:/usr/sbin
host=$(hostname -s)
# Slurm listens on the address of the machine's own name.
address=$(getent ahostsv4 "$(hostname)" | awk 'NR == 1 { print $1 }')
[[ $address == 127.* ]] || fail "$host is $address, which is not on loopback"

work=$(mktemp -d)
chmod 755 "$work"
cd "$work"
export LOWCAST SLURM_CONF=$work/slurm.conf
daemons=()

wait_for() {
  for _ in $(seq 3000); do
    "$@" && return
    sleep 0.1
  done
  fail "gave up waiting for: $*"
}
queue_is_empty() { [[ -z $(squeue --noheader) ]]; }
node_is_idle() { [[ $(sinfo --noheader --format %T 2>/dev/null) == idle ]]; }

stop() {
  local status=$?
  if ((status)); then
    tail -n 5 ./*.log ./slurm-*.out >&2 || true
    timeout 10 scancel --partition check || true
  fi
  for daemon in "${daemons[@]}"; do kill "$daemon" && wait "$daemon"; done || true
  rm -rf "$work"
}
trap stop EXIT

start() {
  "$@" >"$1.log" 2>&1 &
  daemons=("$!" "${daemons[@]}")
}

cat >slurm.conf <<END
ClusterName=check
SlurmctldHost=$host($address)
SlurmctldPort=16817
SlurmdPort=16818
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
AuthInfo=socket=$work/munge.socket
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
MailProg=/bin/true
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
NodeName=$host NodeAddr=$address CPUs=3 RealMemory=32768
PartitionName=check Nodes=$host Default=YES
END
mkdir state spool
mungekey --create --keyfile munge.key
start munged --foreground --key-file "$work/munge.key" --socket "$work/munge.socket" \
  --pid-file "$work/munge.pid" --seed-file "$work/munge.seed"
wait_for test -S munge.socket
start slurmctld -D
start slurmd -D
wait_for node_is_idle

# Enough people for the tasks to meet while they prepare them. Each is shifted by a few mg/dL.
fixture=$root/trainer/tests/fixtures/released-0.1.0
mkdir people
for shift in $(seq 24); do
  awk -F, -v OFS=, -v by="$shift" 'NR > 1 && $2 >= 70 { $2 += by } 1' "$fixture/people/a.csv" >"people/$shift.csv"
done
study=("$fixture/config.toml" --data "$work" --set study.seeds=6 --set training.samples_per_epoch=300
  --set training.epochs=300 --set training.patience=0 --set training.checkpoint_seconds=0)
submit() {
  sbatch --parsable --array=1-3 "$root/examples/study.sbatch.sh" "${study[@]}" -o array --cache shared
}
second_run=$("$LOWCAST" study "${study[@]}" -o array --cache own --shard 2/3 --list | sed -n '2s/\t.*//p')

job=$(submit)
wait_for test -e "array/runs/$second_run.checkpoint"
scancel "${job}_2"
wait_for queue_is_empty
[[ ! -e array/runs/$second_run.json ]] || fail "task 2 ended before it could be cancelled"
[[ ! -e array/runs.csv ]] || fail "an unfinished study wrote its results"
samples=(shared/*.samples)
printf 'damage' | dd of="${samples[0]}" bs=1 seek=100 conv=notrunc status=none
submit >/dev/null
wait_for queue_is_empty
tail -n 20 slurm-*.out | cut -c 1-100
[[ $(cat slurm-*.out | grep -c 'is prepared again') == 1 ]] || fail "the damaged file was not made again once"

"$LOWCAST" study "${study[@]}" -o whole --cache own >/dev/null
diff -r shared own
for file in runs.csv summary.csv report.html; do cmp "array/$file" "whole/$file"; done
echo "$(sinfo --version): the cancelled and resubmitted array and its cache equal one process's, byte for byte"
