import { HOUR_S, MINUTE_S } from "../ui/locale/wall.ts";
import { sideLane } from "./lane.ts";
import type { Source } from "./source.ts";

/** A reading every three seconds. */
const SPEED = 100;
const LOW_MG_DL = 70;
const BEFORE_LOW_S = 70 * MINUTE_S;
const LONGEST_S = 4 * HOUR_S;

export interface Demo extends Source {
  isOver(): boolean;
}

export const isDemo = (source: Source): source is Demo => "isOver" in source;

/** The made-up sample, served from memory and sped up, from before its last low. */
export async function demoSource(): Promise<Demo> {
  const { elapsed_s, mg_dl } = await sideLane.run("sample", []);
  sideLane.release();
  const rows = Array.from(elapsed_s, (second, index) => ({
    date: second * 1000,
    sgv: mg_dl[index] ?? 0,
  }));
  const isLow = (index: number) => (rows[index]?.sgv ?? LOW_MG_DL) < LOW_MG_DL;
  const lastMs = rows.at(-1)?.date ?? 0;
  const onset = rows.findLast(
    ({ date }, index) =>
      !isLow(index - 1) && isLow(index) && isLow(index + 3) && date < lastMs - HOUR_S * 1000,
  );
  const startMs = (onset?.date ?? lastMs - LONGEST_S * 1000) - BEFORE_LOW_S * 1000;
  const endMs = Math.min(lastMs, startMs + LONGEST_S * 1000);
  const openedMs = Date.now();
  const nowMs = () => Math.min(endMs, startMs + (Date.now() - openedMs) * SPEED);
  return {
    address: "demo.invalid",
    token: "",
    nowMs,
    isOver: () => nowMs() === endMs,
    async carry(url) {
      const { pathname, searchParams } = new URL(url);
      const fromMs = Number(searchParams.get("find[date][$gte]"));
      const beforeMs = Number(searchParams.get("find[date][$lt]") ?? nowMs());
      const wanted = rows.filter(({ date }) => date >= fromMs && date < beforeMs);
      const body = JSON.stringify(pathname.endsWith("sgv.json") ? wanted : []);
      return { status: 200, body: new TextEncoder().encode(body) };
    },
  };
}
