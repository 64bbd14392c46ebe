export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Makes an element. A string among its children is text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function button(label: string, onClick: () => void, className = ""): HTMLButtonElement {
  return element("button", { type: "button", className, onclick: onClick }, label);
}

/** Blank lines part the paragraphs, and backticks enclose code. Nothing else is markup, so a link's text is safe. */
export function prose(text: string): HTMLElement {
  const paragraph = (words: string): HTMLElement =>
    element(
      "p",
      {},
      ...words.split(/`([^`]+)`/).map((part, i) => (i % 2 ? element("code", {}, part) : part)),
    );
  return element("div", { className: "prose" }, ...text.split(/\n\s*\n/).map(paragraph));
}
