import { chromium, type LaunchOptions } from "@playwright/test";
import { onPath } from "./project.ts";

function findChromium(): string {
  const found = process.env.CHROMIUM ?? onPath("chromium", "chromium-browser", "google-chrome");
  if (!found) throw new Error("No Chromium on PATH. Install it, or set CHROMIUM to its path.");
  return found;
}

/** The system's Chromium, with WebGPU in software so that every machine can test it. */
export const launchOptions = {
  executablePath: findChromium(),
  args: ["--enable-unsafe-webgpu", "--use-webgpu-adapter=swiftshader", "--disable-quic"],
} satisfies LaunchOptions;

export const launch = () => chromium.launch(launchOptions);
