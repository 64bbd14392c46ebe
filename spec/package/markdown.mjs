import { anchor } from "../../scripts/api-docs/markdown.mjs";

const withoutCodeBlocks = (text) => text.replace(/^ *(`{3,})[^]*?^ *\1$/gm, "");

/** The targets of a page's links and pictures, but for those on the web. */
export function linksIn(text) {
  const prose = withoutCodeBlocks(text).replace(/`[^`]*`/g, "");
  return Array.from(prose.matchAll(/\]\(([^)\s]+)\)/g), ([, link]) => link).filter(
    (link) => !/^https?:/.test(link),
  );
}

/** The anchors of a page's headings. The spaces that pad a span of code are no part of them. */
export function anchorsIn(text) {
  const headings = withoutCodeBlocks(text).matchAll(/^#+ (.*)/gm);
  return Array.from(headings, ([, heading]) => anchor(heading.replace(/`` (.*?) ``/g, "$1")).slice(1));
}
