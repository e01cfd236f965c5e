// What someone who has just cloned the project waits for.
import { execFileSync, spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { path } from "./timing.ts";

const PORT = "4179";

const isServing = () =>
  fetch(`http://127.0.0.1:${PORT}/`).then(
    (response) => response.ok,
    () => false,
  );

/** By the clock, in a new clone with nothing built. The toolchain and downloads are the machine's. */
export async function firstServeSeconds(commit: string): Promise<number> {
  if (await isServing()) throw new Error(`Port ${PORT} is in use.`);
  const folder = mkdtempSync(join(tmpdir(), "lowcast-"));
  const clone = join(folder, "clone");
  execFileSync("git", ["clone", "--quiet", "--no-checkout", path(".."), clone]);
  execFileSync("git", ["checkout", "--quiet", commit], { cwd: clone });
  const start = performance.now();
  const server = spawn("./dev", ["serve", "--host", "127.0.0.1", "--port", PORT], {
    cwd: clone,
    env: { ...process.env, XDG_CACHE_HOME: folder },
    stdio: "ignore",
    // A process group, so that its builds stop with it.
    detached: true,
  });
  try {
    while (!(await isServing())) {
      if (server.exitCode !== null) throw new Error(`./dev serve failed at ${commit}.`);
      await setTimeout(250);
    }
    return (performance.now() - start) / 1000;
  } finally {
    if (server.pid && server.exitCode === null) process.kill(-server.pid);
    while (await isServing()) await setTimeout(250);
    rmSync(folder, { recursive: true, maxRetries: 10 });
  }
}
