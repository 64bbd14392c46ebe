import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { EditorState, StateEffect, StateField, type Extension } from "@codemirror/state";
import {
  Decoration,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  type DecorationSet,
} from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

const markError = StateEffect.define<DecorationSet>();

const errorLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, change) =>
    change.effects.find((effect) => effect.is(markError))?.value ??
    (change.docChanged ? Decoration.none : marks),
  provide: (field) => EditorView.decorations.from(field),
});

/** A code pane. It keeps the edits and the undo history of each lesson apart. */
export class Editor {
  private readonly view: EditorView;
  private readonly extensions: Extension;
  private readonly drafts = new Map<string, EditorState>();
  private lessonId?: string;

  constructor(parent: HTMLElement, label: string, language: Extension, onEdit: () => void) {
    this.view = new EditorView({ parent });
    this.extensions = [
      language,
      lineNumbers(),
      history(),
      // Code from a link must read as it runs, so characters that are invisible or reorder text get a mark.
      highlightSpecialChars(),
      indentOnInput(),
      bracketMatching(),
      syntaxHighlighting(classHighlighter),
      errorLine,
      // Tab is left unbound, so that it moves the focus on. Mod-Enter is the page's, for Run.
      keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label }),
      EditorView.updateListener.of((update) => update.docChanged && onEdit()),
    ];
  }

  get code(): string {
    return this.view.state.doc.toString();
  }

  open(lessonId: string, original: string): void {
    this.showError(undefined);
    if (this.lessonId) this.drafts.set(this.lessonId, this.view.state);
    this.lessonId = lessonId;
    this.view.setState(
      this.drafts.get(lessonId) ?? EditorState.create({ doc: original, extensions: this.extensions }),
    );
  }

  /** Replaces the code as an edit would, so that Undo brings it back. */
  replace(code: string): void {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: code },
      annotations: isolateHistory.of("full"),
    });
  }

  showError(line: number | undefined): void {
    const { doc } = this.view.state;
    const marks =
      line && line <= doc.lines ? [Decoration.line({ class: "error-line" }).range(doc.line(line).from)] : [];
    this.view.dispatch({ effects: markError.of(Decoration.set(marks)) });
  }
}
