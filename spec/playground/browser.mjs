import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import puppeteer from "puppeteer-core";

function find(variable, names) {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));
  const path = process.env[variable] || onPath.find((path) => existsSync(path));
  if (!path) throw new Error(`${names[0]} was not found. Put it on PATH, or set ${variable} to its path.`);
  return path;
}

export function launchChromium() {
  const executablePath = find("CHROMIUM", ["chromium", "chromium-browser"]);
  // Playwright itself turns off background networking, updates and sync.
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** Playwright can drive only a Firefox of its own making. Puppeteer's profile turns off updates and telemetry. */
export function launchFirefox() {
  return puppeteer.launch({
    browser: "firefox",
    executablePath: find("FIREFOX", ["firefox-esr", "firefox"]),
  });
}
