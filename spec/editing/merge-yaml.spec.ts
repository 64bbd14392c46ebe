import { prove } from "../../src/editing/proof";
import { editedYaml, mergeYaml, read } from "./support";

const DELETES = { nil: "delete" };

function itGives(cases) {
  it.each(cases.map((row) => [...row, {}].slice(0, 5)))("%s", (_name, base, override, expected, options) => {
    expect(mergeYaml(base, override, options)).toBe(expected);
  });
}

describe("changing a value in YAML", () => {
  itGives([
    ["keeps its anchor, comment and blanks", "a:   &x 1   # note\n", "a: 2", "a:   &x 2   # note\n"],
    ["keeps its quotes", "a: 'x'\nb: \"y\"\n", "a: it's\nb: z", "a: 'it''s'\nb: \"z\"\n"],
    [
      "leaves an equal value as it is written",
      "a: yes\nb: 1_000\nc: 2.50\n",
      { a: true, b: 1000, c: 2.5 },
      "a: yes\nb: 1_000\nc: 2.50\n",
    ],
    ["tells 3.10 from 3.1", "a: 3.1\n", "a: 3.10", "a: 3.10\n"],
    ["drops the old value's tag", "a: !Ref x\n", "a: x", "a: x\n"],
    [
      "keeps the tag of a mapping that it merges into",
      "a: !Foo\n  b: 1\n",
      "a: {c: 2}",
      "a: !Foo\n  b: 1\n  c: 2\n",
    ],
    ["makes a block of a scalar", "a: 1 # note\nb: 2\n", { a: "x\ny\n" }, "a: | # note\n  x\n  y\nb: 2\n"],
    ["makes a scalar of a mapping", "a: # note\n  b: 1\nc: 2\n", "a: 1", "a: 1 # note\nc: 2\n"],
    [
      "quotes a block that would swallow a comment",
      "a: 1\n    # note\n",
      { a: "x\ny" },
      'a: "x\\ny"\n    # note\n',
    ],
    [
      "stays in flow style",
      "a: { b: 1, c: [x] }\n",
      "a:\n  b:\n  - 2\n  d: y, z",
      'a: { b: [2], c: [x], d: "y, z" }\n',
    ],
    ["changes the last of a repeated key", "a: 1\na: 2\n", "a: 3", "a: 1\na: 3\n"],
    ["gives a value to a key that has no colon", "? a\nb: {c}\n", "a: 1\nb: {c: 2}", "? a\n: 1\nb: {c: 2}\n"],
    ["edits an !!omap", "a: !!omap\n- b: 1\n", "a: {b: 2, c: 3}", "a: !!omap\n- b: 2\n- c: 3\n"],
    [
      "adds in the base's indentation",
      "a:\n    b:\n    - 1\n",
      "c: {d: [2]}",
      "a:\n    b:\n    - 1\nc:\n    d:\n    - 2\n",
    ],
  ]);
});

describe("deleting a key", () => {
  itGives([
    [
      "takes its own comments along",
      "a: 1\n\n# Section\n\n# About b\nb: 2 # too\n  # more\n# About c\nc: 3\n",
      "b:",
      "a: 1\n\n# Section\n\n# About c\nc: 3\n",
      DELETES,
    ],
    [
      "leaves an entry that is commented out",
      "# old: 1\n# About a\na: 1\nb: 2\n",
      "a:",
      "# old: 1\nb: 2\n",
      DELETES,
    ],
    [
      "leaves a licence notice whole",
      "# Copyright A\n# All ours.\na: 1\nb: 2\n",
      "a:",
      "# Copyright A\n# All ours.\nb: 2\n",
      DELETES,
    ],
    ["leaves brackets for the last one", "a: # note\n  b: 1\n", "a: {b: }", "a: {} # note\n", DELETES],
    ["leaves brackets for the last of the file", "# Head\n\na: 1\n", "a:", "# Head\n\n{}\n", DELETES],
    [
      "moves the next key up to the dash",
      "a:\n- b: 1\n  c: 2\n",
      "a: [{b: }]",
      "a:\n- c: 2\n",
      { ...DELETES, arrays: "byIndex" },
    ],
    ["takes one comma along", "a: {b: 1, c: 2, d: 3}\n", "a: {b: , d: }", "a: {c: 2}\n", DELETES],
    [
      "does not give a block the empty lines below",
      "a: |+\n  x\nb: 1\n\nc: 2\n",
      "b:",
      "a: |+\n  x\nc: 2\n",
      DELETES,
    ],
    ["leaves the newline that a last block needs", "a: |\n  x\nb: 1", "b:", "a: |\n  x\n", DELETES],
  ]);
});

describe("changing a list", () => {
  const list = "a:\n  # First\n  - 'x' # one\n  # Second\n  - 'y' # two\n";
  itGives([
    ["keeps the items that stay", list, "a: [w, y]", list.replace("'x'", "'w'")],
    ["inserts above an item's comments", list, "a: [w, x, y]", list.replace("a:\n", "a:\n  - 'w'\n")],
    [
      "removes an item with its comments",
      list,
      "a: [--y, z]",
      "a:\n  # First\n  - 'x' # one\n  - 'z'\n",
      { knockout: "--" },
    ],
    [
      "knows a record by its first entry",
      "a:\n- id: 1 # one\n- id: 2 # two\n  b: 1\n",
      "a: [{id: 2, b: 2}]",
      "a:\n- id: 2 # two\n  b: 2\n",
    ],
    [
      "gives an item its own line in brackets",
      "a: [\n  1 # one\n]\n",
      "a: [1, 2]",
      "a: [\n  1, # one\n  2\n]\n",
    ],
  ]);
});

describe("changing an anchor", () => {
  const base = "a: &a\n  x: 1\n  y: 1\nb:\n  <<: *a\nc: *a\n";
  const follows = { follows: true };
  itGives([
    [
      "leaves its heirs at the old value",
      base,
      "a: {x: 2}",
      "a: &a\n  x: 2\n  y: 1\nb:\n  <<: *a\n  x: 1\nc:\n  <<: *a\n  x: 1\n",
    ],
    [
      "does not give its heirs a new key",
      base,
      "a: {z: 2}",
      "a: &a\n  x: 1\n  y: 1\n  z: 2\nb:\n  x: 1\n  y: 1\nc:\n  x: 1\n  y: 1\n",
    ],
    [
      "writes out the heirs of one that is deleted",
      "a: &a 1\nb: [*a]\n",
      "a:",
      "b: [1]\n",
      { ...DELETES, ...follows },
    ],
    [
      "lets its heirs follow",
      base,
      "a: {x: 2, y: , z: 3}",
      "a: &a\n  x: 2\n  z: 3\nb:\n  <<: *a\nc: *a\n",
      { ...DELETES, ...follows },
    ],
    [
      "lets an heir that is set to the old value keep it",
      base,
      "a: {x: 2}\nb: {x: 1}",
      "a: &a\n  x: 2\n  y: 1\nb:\n  <<: *a\n  x: 1\nc: *a\n",
      follows,
    ],
    ["is not done through an heir", base, "b: {x: 2}", base.replace("c:", "  x: 2\nc:")],
    [
      "sets a key below the merge key that overwrites it",
      "a: &a {x: 1}\nb:\n  x: 0\n  <<: *a\n",
      "b: {x: 2}",
      "a: &a {x: 1}\nb:\n  <<: *a\n  x: 2\n",
    ],
  ]);

  it("tells which heirs were written out", () => {
    expect(editedYaml(base, "a: {x: 2}\nc: {x: 3}").remarks.writtenOut).toEqual(["b.x"]);
  });
});

describe("editing a template", () => {
  const branches =
    "a:\n  b: 1\n<% if x %>\n  c: 1\n  d: 1\n<% else %>\n  c: 2\n<% end %>\ne:\n- 1\n<% list.each do |i| %>\n- <%= i %>\n<% end %>\n";
  const helm = "a:\n  {{- if .Values.b }}\n  b: {{ .Values.b | quote }}\n  {{- end }}\n";
  itGives([
    [
      "keeps code before ---",
      "<%\n  x = {a: 1}\n%>\n---\na: 1\n",
      "a: 2",
      "<%\n  x = {a: 1}\n%>\n---\na: 2\n",
    ],
    ["adds a key after the block", branches, "a: {f: 1}", branches.replace("e:\n", "  f: 1\ne:\n")],
    ["adds an item after the loop", branches, "e: [2]", `${branches}- 2\n`, { arrays: "concat" }],
    ["knows the blocks of {{ }}", helm, "a: {c: 1}", `${helm}  c: 1\n`],
    [
      "adds after what a line prints",
      "a:\n  b: 1\n  <%= more %>\n",
      "a: {c: 1}",
      "a:\n  b: 1\n  <%= more %>\n  c: 1\n",
    ],
    ["takes a tag below its key for a value", "a:\n  <%= b %>\nc: 1\n", "a: 2", "a:\n  2\nc: 1\n"],
    [
      "does not take code for a key's comment",
      "<% x = 1 %>\na: 1\nb: 2\n",
      "a:",
      "<% x = 1 %>\nb: 2\n",
      DELETES,
    ],
    [
      "writes a tag into brackets as it is",
      "a: [1]\n",
      'a:\n- <%= f(1, "#{b}") %>',
      'a: [<%= f(1, "#{b}") %>]\n',
    ],
    ["does not put a tag in quotes", 'a: "x"\n', 'a: <%= ENV["X"] %>', 'a: <%= ENV["X"] %>\n'],
  ]);

  it("tells of a change under a condition", () => {
    const { file, remarks } = editedYaml(branches, "a: {d: 2}");
    expect([file.text, remarks.conditional]).toEqual([branches.replace("d: 1", "d: 2"), ["a.d"]]);
  });

  it.each([
    [branches, "a: {c: 2}", "a.c ambiguous: it is set in more than one branch"],
    [branches, "a: 1", "a ambiguous: its value has lines of template code"],
    [branches, "e: [1, 2]", "e ambiguous"],
    ["a:\n<%= b.to_yaml %>\n", "a: {c: 1}", "a ambiguous"],
    [
      "a:\n  b: 1\n<% if x %>\n  c: 1\nd: 1\n<% end %>\n",
      "a: {e: 1}",
      "a ambiguous: its last entry is in a block",
    ],
    [
      "a: &a\n<% if x %>\n  b: 1\n<% end %>\nc: *a\n",
      "a: {b: 2}",
      "c.b ambiguous: it is set under a condition",
    ],
  ])("refuses in %j to merge %j", (base, override, cause) => {
    expect(() => mergeYaml(base, override)).toThrow(`nothing was changed, because a template makes ${cause}`);
  });
});

describe("the proof of an edit", () => {
  it.each([
    ["a: {b: 2}", "a.b would have another value"],
    ["a: {b: 1, c: 1}", "a.c would have another value"],
    ["a: {b: !Ref 1}", "a.b would have another value"],
    ["a: {b: 1", "the result would not be valid"],
  ])("refuses %j for a: {b: 1}", (result, cause) => {
    expect(() => prove(() => read(result), read("a: {b: 1}").hash)).toThrow(cause);
  });
});
