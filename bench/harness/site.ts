/** A Nightscout that holds a table's readings, each from its own time on, and no treatments. */
export function scriptedSite(table: string) {
  const rows = table.trim().split("\n").slice(1).reverse();
  // Written beforehand, with the fields of an upload from xDrip+, since the site's work is not ours.
  const entries = rows.map((row, index) => {
    const [time, glucose] = row.split(",");
    const date = Date.parse(`${time}Z`);
    const dateString = new Date(date).toISOString();
    const json = JSON.stringify({
      _id: index.toString(16).padStart(24, "0"),
      device: "xDrip-DexcomG5",
      date,
      dateString,
      sysTime: dateString,
      utcOffset: 0,
      sgv: Number(glucose),
      direction: "Flat",
      type: "sgv",
      filtered: 0,
      unfiltered: 0,
      rssi: 100,
      noise: 1,
    });
    return { date, json };
  });

  function body({ pathname, searchParams }: URL, nowMs: number): string {
    if (pathname.endsWith("status.json")) return "{}";
    if (!pathname.endsWith("sgv.json")) return "[]";
    const from = Number(searchParams.get("find[date][$gte]"));
    const before = Math.min(nowMs, Number(searchParams.get("find[date][$lt]") ?? Infinity));
    const count = Number(searchParams.get("count"));
    const found: string[] = [];
    for (const { date, json } of entries) {
      if (date < from || found.length === count) break;
      if (date < before) found.push(json);
    }
    return `[${found.join()}]`;
  }

  return {
    lastMs: entries[0]?.date ?? Number.NaN,
    answer: (url: string, nowMs: number) => new TextEncoder().encode(body(new URL(url), nowMs)),
  };
}
