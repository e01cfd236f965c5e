// What the real command costs while it follows a household. Only Linux tells.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:https";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { scriptedSite } from "./harness/site.ts";
import { program } from "./timing.ts";

const READING_MS = 300_000;
const MEASURED_READINGS = 2;
/** Of the kernel's processor times. */
const TICK_MS = 10;

/** 32 calm days of five-minute readings, and those to come, the next at `nextMs`. */
function calmSite(person: number, nextMs: number) {
  const rows = ["time,glucose"];
  for (let step = -32 * 288; step <= MEASURED_READINGS + 1; step++) {
    const time = new Date(nextMs + step * READING_MS).toISOString().slice(0, 19);
    rows.push(`${time},${Math.round(140 + 30 * Math.sin(step / (20 + person)))}`);
  }
  return scriptedSite(rows.join("\n"));
}

/** The sites and an empty topic, over HTTPS, since the watcher makes a handshake for each request. */
async function serve(people: number, folder: string) {
  const request = "req -x509 -nodes -newkey rsa:2048 -subj /CN=localhost -out cert -keyout key";
  const uses = "-addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE";
  execFileSync("openssl", `${request} ${uses}`.split(" "), { cwd: folder, stdio: "ignore" });
  const [cert, key] = ["cert", "key"].map((name) => readFileSync(join(folder, name)));
  const sites = Array.from({ length: people }, (_, person) =>
    calmSite(person, Date.now() + (READING_MS * (person + 1)) / people),
  );
  const server = createServer({ cert, key }, ({ url = "" }, response) => {
    const site = sites[Number(url.split("/")[1])];
    response.end(site?.answer(`https://site${url}`, Date.now()));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { server, url: `https://127.0.0.1:${(server.address() as AddressInfo).port}` };
}

function config(people: number, url: string): string {
  const person = (_: unknown, place: number) =>
    `[[person]]\nname = "P${place}"\nsite = "${url}/${place}"\ncarers = ["mum", "dad"]`;
  const carers = `[carers]\nmum = "${url}/mum"\ndad = "${url}/dad"`;
  return [carers, ...Array.from({ length: people }, person)].join("\n");
}

/** With the threads that have ended. */
function processorMs(pid: number | undefined): number {
  const [user, system] =
    readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1]?.split(" ").slice(11) ?? [];
  return TICK_MS * (Number(user) + Number(system));
}

export async function householdCost(people: number) {
  const folder = mkdtempSync(join(tmpdir(), "lowcast-"));
  const { server, url } = await serve(people, folder);
  writeFileSync(join(folder, "home.toml"), config(people, url));
  const env = { ...process.env, XDG_STATE_HOME: folder, SSL_CERT_FILE: join(folder, "cert") };
  const args = ["watch", "--config", "home.toml", "--format", "json"];
  const watch = spawn(program("LOWCAST_COMMAND"), args, { cwd: folder, env });
  const lines: { state: string; forecasts: unknown[]; remarks: unknown[] }[] = [];
  createInterface(watch.stdout).on("line", (line) => lines.push(JSON.parse(line)));
  try {
    // The histories are in by then.
    await setTimeout(45_000);
    const [known, startMs] = [lines.length, processorMs(watch.pid)];
    await setTimeout(MEASURED_READINGS * READING_MS);
    const coreShare = (processorMs(watch.pid) - startMs) / (MEASURED_READINGS * READING_MS);
    const peakKiB = /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${watch.pid}/status`, "utf8"))?.[1];
    const judged = lines
      .slice(known)
      .filter((it) => it.state === "quiet" && it.forecasts.length > 0 && it.remarks.length === 0);
    // A reading near either end may fall outside.
    if (judged.length < people * MEASURED_READINGS - 2) {
      throw new Error(`The watcher forecast from only ${judged.length} readings.`);
    }
    return { coreShare, peakBytes: 1024 * Number(peakKiB) };
  } finally {
    watch.kill("SIGKILL");
    server.close();
    rmSync(folder, { recursive: true });
  }
}
