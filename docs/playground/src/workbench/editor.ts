import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { EditorState, StateEffect, StateField, type Extension } from "@codemirror/state";
import {
  Decoration,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
  type DecorationSet,
} from "@codemirror/view";
import { typeSupport } from "../checker/editor-support.js";
import type { Draft } from "../course/progress.js";
import { element } from "../dom.js";
import { rubySyntax, typescriptSyntax } from "./syntax.js";

export type Language = "ruby" | "typescript" | "prediction";

const PANES: Record<Language, { title: string; note: string; label: string; support: Extension }> = {
  ruby: { title: "Ruby", note: "CRuby 4.0", label: "Ruby code", support: rubySyntax },
  typescript: {
    title: "TypeScript",
    note: "with ruby-hash",
    label: "TypeScript code",
    support: [typescriptSyntax, typeSupport],
  },
  prediction: {
    title: "Your prediction",
    note: "",
    label: "Your prediction",
    support: placeholder("Write each line that Ruby will print."),
  },
};

/** The second keeps a phone from showing its keyboard. */
const READ_ONLY = [EditorState.readOnly.of(true), EditorView.contentAttributes.of({ inputmode: "none" })];

type Mark = "error-line" | "source-line";

const setMark = StateEffect.define<{ mark: Mark; line?: number }>();

function markedLine(mark: Mark): Extension {
  return StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update(marks, { effects, docChanged, newDoc }) {
      const effect = effects.find((effect) => effect.is(setMark) && effect.value.mark === mark);
      if (!effect) return docChanged ? Decoration.none : marks;
      const { line } = effect.value;
      if (!line || line > newDoc.lines) return Decoration.none;
      return Decoration.set(Decoration.line({ class: mark }).range(newDoc.line(line).from));
    },
    provide: (field) => EditorView.decorations.from(field),
  });
}

/** A pane with its heading. It stores each edit in its draft. Given a string, it cannot be edited. */
export class Editor {
  readonly element: HTMLElement;
  readonly original: string;
  private readonly view: EditorView;

  constructor(language: Language, source: Draft | string, onEdit: () => void) {
    const { title, note, label, support } = PANES[language];
    const isFixed = typeof source === "string";
    const heading = element(
      "p",
      { className: "heading" },
      title,
      element("small", {}, isFixed ? "read only" : note),
    );
    this.element = element("div", { className: `pane ${language}` }, heading);
    // As the editor would hold it, so that the two can be compared.
    this.original = (isFixed ? source : source.original).replace(/\r\n?/g, "\n");
    this.view = new EditorView({
      parent: this.element,
      doc: isFixed ? source : source.read(),
      extensions: [
        support,
        isFixed ? READ_ONLY : [],
        lineNumbers(),
        history(),
        // Code from a link must read as it runs, so characters that are invisible or reorder text get a mark.
        highlightSpecialChars(),
        indentOnInput(),
        bracketMatching(),
        markedLine("error-line"),
        markedLine("source-line"),
        // Tab is left unbound, so that it moves the focus on. Mod-Enter is the page's, for Run.
        keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": label }),
        EditorView.updateListener.of(({ docChanged }) => {
          if (!docChanged || isFixed) return;
          source.write(this.code);
          onEdit();
        }),
      ],
    });
  }

  get code(): string {
    return this.view.state.doc.toString();
  }

  /** Replaces the code as an edit would, so that Ctrl+Z brings it back. */
  replace(code: string): void {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: code },
      annotations: isolateHistory.of("full"),
    });
  }

  mark(mark: Mark, line: number | undefined): void {
    this.view.dispatch({ effects: setMark.of({ mark, line }) });
  }

  focus(): void {
    this.view.focus();
    this.element.scrollIntoView({ block: "nearest" });
  }

  close(): void {
    this.view.destroy();
  }
}
