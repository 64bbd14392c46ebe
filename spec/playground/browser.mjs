import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

export function launchChromium() {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)));
  const executablePath = process.env.CHROMIUM || onPath.find((path) => existsSync(path));
  if (!executablePath)
    throw new Error("Chromium was not found. Put it on PATH, or set CHROMIUM to its path.");
  // Playwright itself turns off background networking, updates and sync.
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** What a visitor can do on the page, and see there. */
export class Playground {
  /** The addresses that this page and its workers have asked for. */
  requests = [];

  constructor(page) {
    this.page = page;
    page.context().on("request", (request) => this.requests.push(request.url()));
  }

  editor(language) {
    return this.page.getByRole("textbox", { name: `${language} code` });
  }

  /** The code in the two panes. */
  code() {
    const lines = (language) => this.editor(language).locator(".cm-line").allTextContents();
    return Promise.all(["TypeScript", "Ruby"].map(async (language) => (await lines(language)).join("\n")));
  }

  async type(language, code) {
    await this.editor(language).focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(code);
  }

  async open({ id, title }) {
    await this.page.evaluate((hash) => (globalThis.location.hash = hash), id);
    await this.heading(title).waitFor();
  }

  heading(name) {
    return this.page.getByRole("heading", { name, exact: true });
  }

  press(name) {
    return this.page.getByRole("button", { name, exact: true }).click();
  }

  verdict() {
    return this.page.getByRole("status").textContent();
  }

  /** Waits for the run to end, and gives the verdict and the lines of each answer. */
  async result() {
    await this.page.locator("#results:not([data-verdict=running])").waitFor();
    const lines = async (column) =>
      (await this.page.locator(`#answers td:nth-child(${column})`).allTextContents())
        .filter((text) => text !== "")
        .map((text) => text.trimEnd());
    return { verdict: await this.verdict(), typescript: await lines(1), ruby: await lines(2) };
  }

  /** Runs the code given, or else what is in the panes. */
  async run(typescript, ruby) {
    if (typescript) await this.type("TypeScript", typescript);
    if (ruby) await this.type("Ruby", ruby);
    await this.press("Run");
    return this.result();
  }
}
