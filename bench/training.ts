// Trains a config with the real command, on made-up people, and the same network with PyTorch.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { table } from "./inputs.ts";
import { median, path, program, python, WORK_FOLDER } from "./timing.ts";

const EPOCHS = 5;

/** Samples a second, by the clock: the median of some epochs of that length. */
export function trainingRates(config: string, samples: number, threads: number) {
  const split = `person,part,file\na,train,${table(1830)}\nb,validation,${table(29)}\n`;
  writeFileSync(join(WORK_FOLDER, "split.csv"), split);
  const settings = [
    'data.folder="."',
    'data.split="split.csv"',
    'data.protocol="people"',
    "card.compare_without_scalogram=false",
    "training.members=1",
    "training.patience=0",
    `training.epochs=${EPOCHS}`,
    `training.samples_per_epoch=${samples}`,
  ].flatMap((setting) => ["--set", setting]);
  const model = "trained.safetensors";
  const { status, stderr } = spawnSync(
    program("LOWCAST_COMMAND"),
    ["train", path(`../${config}`), "--data", ".", "--output", model, ...settings],
    {
      cwd: WORK_FOLDER,
      encoding: "utf8",
      env: { ...process.env, RAYON_NUM_THREADS: `${threads}` },
    },
  );
  const rates = Array.from(stderr.matchAll(/(\d+) samples a second/g), ([, rate]) => Number(rate));
  if (status !== 0 || rates.length !== EPOCHS) throw new Error(stderr);
  const peer = python(
    "PYTORCH",
    "training.py",
    path(`../${config}`),
    model,
    `${samples}`,
    `${EPOCHS}`,
    `${threads}`,
  );
  return { ours: median(rates), peer: Number(peer) };
}
