import { readFileSync } from "node:fs";
import { join } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support/fixture.ts";
import { inProject } from "./support/project.ts";
import { DIST } from "./support/site.ts";

test("the live page leads to the guide, whose pictures and links are on the site", async ({
  page,
  context,
  site,
}) => {
  await page.goto("./live.html");
  await expect(page.getByText("cannot wake anyone from a dark screen")).toBeVisible();
  expect(site.requests.filter((path) => path.startsWith("manual/"))).toEqual([]);
  expect(readFileSync(join(DIST, "service-worker.js"), "utf8")).not.toContain("manual/");

  const opened = context.waitForEvent("page");
  await page.getByRole("link", { name: "Read the guide" }).click();
  const guide = await opened;
  await guide.setViewportSize({ width: 320, height: 568 });
  await guide.waitForLoadState();
  const source = readFileSync(inProject("docs/guide.md"), "utf8");
  await expect(guide.getByRole("heading", { level: 1 })).toHaveText(
    /^# (.+)/.exec(source)?.[1] ?? "",
  );
  const pictures = await guide.evaluate(() =>
    [...document.images].map((it) => it.naturalWidth > 0),
  );
  expect(pictures).toEqual(source.match(/!\[/g)?.map(() => true));
  expect(await guide.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  expect((await new AxeBuilder({ page: guide }).analyze()).violations).toEqual([]);

  const links = await guide.evaluate(() => [...document.links].map(({ href }) => href));
  const own = links.filter((href) => href.startsWith(site.url));
  expect(own.length).toBeGreaterThan(4);
  for (const href of own) {
    const response = await guide.request.get(href);
    await expect(response).toBeOK();
    const anchor = decodeURIComponent(new URL(href).hash.slice(1));
    if (anchor) expect(await response.text(), href).toContain(`id="${anchor}"`);
  }
});
