// What a visitor can do on the page, and see there.

export const AGREE = "✓ The answers agree";
export const DIFFER = "≠ The answers differ";
export const STALE = "This has changed since it ran.";
export const agreed = (...lines) => ({ verdict: AGREE, ruby: lines, typescript: lines });

/** The example or the task. */
class Workbench {
  constructor(page, name, runButton) {
    this.page = page;
    this.region = page.getByRole("region", { name, exact: true });
    this.runButton = runButton;
  }

  editor(name) {
    return this.region.getByRole("textbox", { name: new RegExp(`^${name}`) });
  }

  async code(name) {
    await this.editor(name).waitFor();
    return (await this.editor(name).locator(".cm-line").allTextContents()).join("\n");
  }

  async type(name, code) {
    await this.editor(name).focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await (code === "" ? this.page.keyboard.press("Delete") : this.page.keyboard.insertText(code));
  }

  button(name) {
    return this.region.getByRole("button", { name, exact: true });
  }

  press(name) {
    return this.button(name).click();
  }

  texts(selector) {
    return this.region.locator(selector).allTextContents();
  }

  async verdict() {
    return (await this.texts(".verdict"))[0];
  }

  async isGreen() {
    return (await this.region.locator("[data-verdict=agree]").count()) === 1;
  }

  /** Waits for the run to end, and gives the verdict and the lines of each answer. */
  async result() {
    await this.region.locator(".results:not([data-verdict=running])").waitFor({ state: "attached" });
    const [ruby, typescript] = await Promise.all([1, 2].map((n) => this.texts(`td:nth-child(${n}) samp`)));
    return { verdict: await this.verdict(), ruby, typescript };
  }

  /** Runs the code given, or else what is in the panes. */
  async run(typescript, ruby) {
    if (typescript !== undefined) await this.type("TypeScript", typescript);
    if (ruby !== undefined) await this.type("Ruby", ruby);
    await this.press(this.runButton);
    return this.result();
  }
}

export class Visitor {
  /** The addresses that this page and its workers have asked for. */
  requests = [];

  constructor(page) {
    this.page = page;
    this.example = new Workbench(page, "Example", "Run");
    this.task = new Workbench(page, "Task", "Check");
    page.context().on("request", (request) => this.requests.push(request.url()));
  }

  heading(name) {
    return this.page.getByRole("heading", { name, exact: true });
  }

  async open({ id, title }) {
    await this.page.evaluate((hash) => (globalThis.location.hash = hash), id);
    await this.heading(title).waitFor();
  }

  problem() {
    return this.page.getByRole("alert").filter({ hasText: /./ }).textContent();
  }

  /** The addresses of the lessons that the list shows as done. */
  done() {
    return this.page
      .getByRole("navigation")
      .getByRole("link", { name: /done$/ })
      .evaluateAll((links) => links.map((link) => link.hash.slice(1)));
  }
}
