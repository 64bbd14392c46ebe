import { prove } from "../../src/editing/proving/proof";
import { Sync } from "../../src/editing/sync/sync-text";
import { proveTagsKept } from "../../src/editing/yaml/kept-tags";
import { editedYaml, jsonData, mergeJson, mergeYaml, read } from "./support";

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
      "z: 0\n# old: 1\n# About a\na: 1\nb: 2\n",
      "a:",
      "z: 0\n# old: 1\nb: 2\n",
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
    ...[
      "# - name: x",
      "# API_KEY: x",
      "#url: a b",
      '# "a b": 1',
      "# a: |\n#   text",
      "## log level: debug",
      "# <%= x %>",
      "# API_KEY=x\n# FOO = 1",
      "# API_KEY=x",
      "# export A=1",
      "\n# ===== Database =====",
      "# -- Database --",
      "### Database",
      "# -----\n# Database\n# -----",
    ].map((comment) => [
      `leaves ${JSON.stringify(comment)}`,
      `a: 1\n${comment}\nb: 2\nc: 3\n`,
      "b:",
      `a: 1\n${comment}\nc: 3\n`,
      DELETES,
    ]),
    ...["# Head\n# er\n", "---\n# Head\n", "#cloud-config\n\n# Head\n"].map((header) => [
      `leaves the header ${JSON.stringify(header)}`,
      `${header}a: 1\nb: 2\n`,
      "a:",
      `${header}b: 2\n`,
      DELETES,
    ]),
    [
      "takes a comment that is not the header",
      "# Head\n\n# About a\na: 1\n\nb: 2\n",
      "a:",
      "# Head\n\nb: 2\n",
      DELETES,
    ],
    [
      "leaves a comment after an empty line",
      "a: 1\nb: 2\n\n  # Next\nc: 3\n",
      "b:",
      "a: 1\n\n  # Next\nc: 3\n",
      DELETES,
    ],
    [
      "leaves no run of empty lines",
      "a: 1\n\nb: 2\n\nc: 3\n\nd: 4\n\ne: 5\n",
      "{b: , c: , e: }",
      "a: 1\n\nd: 4\n",
      DELETES,
    ],
    ["leaves none at the top of a mapping", "a:\n  b: 1\n\n  c: 2\n", "a: {b: }", "a:\n  c: 2\n", DELETES],
    ["gives a block no comment", "a: |\n  x\nb: 1\n\n  # more\nc: 2\n", "b:", "a: |\n  x\nc: 2\n", DELETES],
    ["leaves a last block its empty lines", "a: |+\n  x\n\nb: 1\n", "b:", "a: |+\n  x\n\n", DELETES],
    ["leaves the newline that a last block needs", "a: |\n  x\nb: 1", "b:", "a: |\n  x\n", DELETES],
  ]);
});

describe("changing a list", () => {
  const list = "a:\n  # First\n  - 'x' # one\n  # Second\n  - 'y' # two\n";
  itGives([
    ["keeps the items that stay", list, "a: [w, 'y']", list.replace("# First\n  - 'x' # one", "- 'w'")],
    ["inserts above an item's comments", list, "a: [w, x, 'y']", list.replace("a:\n", "a:\n  - 'w'\n")],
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

describe("the comments of a list", () => {
  const ports = "a:\n- 80 # http\n- 443 # https\n";
  const records = "a:\n# Note: first\n- name: x # ex\n  n: 1\n# - name: old\n- n: 1\n  name: y # why\n";
  itGives([
    ["do not pass to a new item", ports, "a: [80, 5432]", "a:\n- 80 # http\n- 5432\n"],
    ["do not pass from 3.1 to 3.10", "a:\n- 3.1 # old\n", "a: [3.10]", "a:\n- 3.10\n"],
    [
      "move with a block, which must not take in empty lines",
      "a:\n- |+ # x\n  x\n- 1\n- 2\n\nb: 1\n",
      { a: [1, 2, "x\n"] },
      'a:\n- 1\n- 2\n- "x\\n" # x\n\nb: 1\n',
    ],
    ["move with their items", ports, "a: [443, 80]", "a:\n- 443 # https\n- 80 # http\n"],
    [
      "stay with a value that is written in another way",
      "a:\n- yes # y\n- 1\n",
      { a: [1, true] },
      "a:\n- 1\n- yes # y\n",
    ],
    [
      "move with a record that changes too",
      records,
      "a: [{name: y, n: 2}, {name: x, n: 3}]",
      "a:\n- n: 2\n  name: y # why\n# Note: first\n- name: x # ex\n  n: 3\n# - name: old\n",
    ],
    [
      "do not pass to a record of another name",
      "a:\n- name: x # ex\n  n: 1\n",
      "a: [{name: z, n: 1}]",
      "a:\n- name: z\n  n: 1\n",
    ],
    [
      "stay with a record that is merged into",
      "a:\n- n: 1 # one\n",
      "a: [{n: 2}]",
      "a:\n- n: 2 # one\n",
      { arrays: "byIndex" },
    ],
    [
      "move in brackets",
      "a: [\n  # Web\n  80, # http\n  443 # https\n]\n",
      "a: [443, 80]",
      "a: [\n  443, # https\n  # Web\n  80 # http\n]\n",
    ],
    [
      "move from the line of another dash",
      "a:\n- - 1 # one\n  - 2 # two\n",
      "a: [[2, 1]]",
      "a:\n- - 2 # two\n  - 1 # one\n",
    ],
  ]);
});

describe("replacing an item", () => {
  itGives([
    ["leaves no bare dash", "a:\n- b: 1\n  c: 2\n", "a: [{d: 3}]", "a:\n- d: 3\n"],
    [
      "leaves none in a list of lists",
      "a:\n- - 1 # one\n  - 2\n",
      "a: [[3, 2]]",
      "a:\n- - 3\n  - 2\n",
      { arrays: "byIndex" },
    ],
    ["keeps its anchor", "a:\n- &x 1\nb: *x\n", "a: [2]", "a:\n- &x 2\nb: *x\n", { follows: true }],
    [
      "writes out an alias that moves above its anchor",
      "a:\n- &x [1]\n- [*x]\n",
      "a: [[[1]], [1]]",
      "a:\n- [[1]]\n- &x [1]\n",
    ],
  ]);
});

describe("writing into brackets", () => {
  const secret = "a:\n  T: ${{ secrets.A }}";
  itGives([
    ["fills {} in block style", "a: {} # note\nb: 1\n", secret, "a: # note\n  T: ${{ secrets.A }}\nb: 1\n"],
    ["fills [] in block style", "a: &a []\n", "a: [1]", "a: &a\n  - 1\n"],
    ["fills an item in block style", "a:\n- {} # note\n", "a: [{b: 1, c: 2}]", "a:\n- b: 1 # note\n  c: 2\n"],
    ["fills a file that is {}", "# Head\n{}\n", "a: 1", "# Head\na: 1\n"],
    ["fills brackets inside brackets", "a: {b: {}}\n", "a: {b: {c: 1}}", "a: {b: {c: 1}}\n"],
    ["keeps a tag that only the brackets have", "a: !!set {}\n", "a: {b: ~}", "a: !!set {b: ~}\n"],
    ["quotes text that has braces", "a: {b: 1}\n", secret, 'a: {b: 1, T: "${{ secrets.A }}"}\n'],
    ["quotes it in a list", "a: [x]\n", "a:\n- x\n- Hi {{name}}", 'a: [x, "Hi {{name}}"]\n'],
    ...["0,1", ":8080", '<%= ENV["X"] %>', 'x-{{ a | default "b" }}'].map((text) => [
      `gives them up for ${text}`,
      "a: {b: 'x', c: [1]} # note\n",
      `a:\n  c:\n  - ${text}`,
      `a: # note\n  b: 'x'\n  c:\n    - ${text}\n`,
    ]),
  ]);

  it.each(["{a: {b: 1}}", "a: {b: 1, # note\n  c: 2}", "a: {b: &b 1}"])(
    "refuses 0,1 where %j must stay",
    (base) => {
      expect(() => mergeYaml(base, "a:\n  cpuset: 0,1")).toThrow(
        "0,1 would mean something else inside brackets",
      );
    },
  );
});

describe("a number", () => {
  const long = "0.1234567890123456789012";
  itGives([
    [
      "replaces one that only Ruby reads alike",
      "a: 1\nb: 22:22\nc: 8\n",
      "a: 0,1\nb: 80520\nc: 010",
      "a: 0,1\nb: 80520\nc: 010\n",
    ],
    [
      "keeps its digits from JSON",
      "a: 0.12345678901234568\n",
      jsonData(`{"a": ${long}, "b": 3.10, "c": 1e3, "d": 1.2345678901234567890123e30}`),
      `a: ${long}\nb: 3.10\nc: 1000.0\nd: 1.2345678901234567890123e+30\n`,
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
      "a:\n- <%= b %>\n- {{ c }}",
      "a: [<%= b %>, {{ c }}]\n",
    ],
    ["puts no escapes into a tag", "a: 1", 'a: |\n  <%= ENV["X"] %>\n', 'a: |\n  <%= ENV["X"] %>\n'],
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

describe("tags that print a value", () => {
  const include = '{{- include "x" . | nindent 4 }}';
  const toYaml = "{{- with .y }}\n    {{- toYaml . | nindent 4 }}\n    {{- end }}";
  const file = (value) => `m:\n  a:${value}\n  {{- if .z }}\n  z: 1\n  {{- end }}\n`;

  describe.each(["\n", "\r\n"])("with the line end %j", (newline) => {
    it.each([
      `\n    ${include}`,
      ` ${include}`,
      `\n  ${include}`,
      "\n{{ toYaml .x | indent 4 }}",
      `\n    ${include}\n    ${include}`,
      `\n    ${toYaml}`,
      `\n    ${include}\n    ${toYaml}`,
      ` ${include}\n    ${toYaml}`,
      ' # Note\n    <%= File.read("x.yml") %> # Too',
      " &a\n    {{ labels | to_yaml }}",
      "\n    {% if x %}\n    {{ y }}\n    {% else %}\n    {{ z }}\n    {% endif %}",
    ])("stay above a new key or item in %j", (value) => {
      const [base, withKey, withItem] = ["", "\n    b: 1", "\n    - 1"].map((added) =>
        file(value + added).replaceAll("\n", newline),
      );
      const { file: result, remarks } = editedYaml(base, "m: {a: {b: 1}}");
      expect([result.text, remarks.extended]).toEqual([withKey, ["m.a"]]);
      expect(mergeYaml(withKey, "m: {a: {b: 1}}")).toBe(withKey);
      expect(mergeYaml(withKey, "m: {a: {b: ~}}", DELETES)).toBe(base);
      expect(mergeYaml(base, "m: {a: {}}")).toBe(base);
      expect(mergeYaml(base, "m: {a: [1]}", { arrays: "union" })).toBe(withItem);
    });
  });

  const records = "a:\n- name: x\n  b:\n    <%= y %>\n";
  itGives([
    [
      "stay in a record that is merged into",
      records,
      "a: [{b: {c: 1}}]",
      `${records}    c: 1\n`,
      { arrays: "byIndex" },
    ],
    [
      "go with a list that is replaced",
      records,
      "a: [{name: x, b: {c: 1}}]",
      records.replace("<%= y %>", "c: 1"),
    ],
    [
      "come before a new item",
      "a:\n  - 1\n  {{ with .b }}\n  {{ . }}\n  {{ end }}\n",
      "a: [2]",
      "a:\n  - 1\n  {{ with .b }}\n  {{ . }}\n  {{ end }}\n  - 2\n",
      { arrays: "concat" },
    ],
    ["are replaced by a list", "a:\n  <%= y %>\n", "a: [1]", "a:\n  - 1\n"],
    ["go with their key", "a:\n  <%= y %>\nb: 1\n", "a:", "b: 1\n", DELETES],
    [
      "keep their own line when they are copied",
      "a: 1\n",
      "a:\n  <%= y %>\nb:\n  {{ z }}",
      "a:\n  <%= y %>\nb:\n  {{ z }}\n",
    ],
    [
      "are no part of the scalar above",
      `m:\n  a: 1\n    ${include.replace("4", "2")}\n`,
      "m: {a: 2}",
      `m:\n  a: 2\n    ${include.replace("4", "2")}\n`,
    ],
  ]);

  describe.each(["\n", "\r\n"])("in a key that goes, with the line end %j", (newline) => {
    it.each([
      "\n    b: 1\n    <%= more %>",
      "\n    <%= more %>\n    b: 1",
      "\n    b:\n      c: 1\n      <%= more %>\n    # Note\n    <%= most %> # Too",
      "\n    - 1\n{{ toYaml .x | indent 4 }}",
      "\n{{ toYaml .x | indent 4 }}",
      " |\n{{ .x | indent 4 }}",
      ` ${include}\n    b: 1`,
      ` ${include}\n    ${toYaml}`,
      `\n    ${toYaml}`,
      `\n    b: 1\n    ${toYaml}`,
    ])("go along in %j", (value) => {
      const ended = (text) => text.replaceAll("\n", newline);
      const base = ended(`m:\n  a:${value}\n<%= rest %>\n`);
      expect(mergeYaml(base, "m: {a: 5}")).toBe(ended("m:\n  a: 5\n<%= rest %>\n"));
      expect(mergeYaml(base, "m: {a: ~}", DELETES)).toBe(ended("m: {}\n<%= rest %>\n"));
      expect(mergeYaml(base, "m: {a: ~, z: 1}", DELETES)).toBe(ended("m:\n  z: 1\n<%= rest %>\n"));
    });
  });

  const [first, second] = ["- name: x\n  <%= x %>\n", "- name: y\n  <%= y %>\n"];
  itGives([
    ["are all that is left of a file", "a: 1\n<%= more %>\n", "a:", "<%= more %>\n", DELETES],
    ["go with a file's last key", "a:\n  b: 1\n  <%= more %>\n", "a:", "{}\n", DELETES],
    ["go with their item", `a:\n${first}${second}`, "a: [{name: y}]", `a:\n${second}`],
    ["move with their item", `a:\n${first}${second}`, "a: [{name: y}, {name: x}]", `a:\n${second}${first}`],
  ]);

  it.each([
    "a:\n<%= more %>\n",
    "a:\n  b: 1\n<%= more %>\n  c: 1\n",
    "a:\n  b: 1\n  <% n = 1 %>\n  <%= more %>\n",
    "a:\n  b: 1\n  <% if x %>\n  <%= more %>\nc: 1\n<% end %>\n",
    "<% if x %>\na:\n  b: 1\n  <%= more %><% end %>\n",
  ])("are not taken along from %j, where other code may depend on them", (base) => {
    for (const override of ["a: 1", "a: ~"])
      expect(() => mergeYaml(base, override, DELETES)).toThrow("a ambiguous");
  });

  const [whole, part] = ["a: &a\n  <%= more %>\n", "a: &a\n  k: 1\n  <%= more %>\n"];
  const nested = "a: &a\n  m:\n    l:\n      <%= more %>\n";
  it.each([
    [`${whole}b: *a\n`, "b: {x: 1}", "b"],
    [`${whole}b: *a\n`, "b: [1]", "b"],
    [`${nested}b: *a\n`, "b: {m: {l: {x: 1}}}", "b.m"],
    [`${nested}b:\n  <<: *a\n`, "b: {m: {l: {x: 1}}}", "b.m"],
    [`${part}b: *a\n`, "a: {x: 1}", "b"],
    [`${part}b: *a\n`, "a: ~", "b"],
    [`${part}b:\n  <<: *a\n`, "a: {x: 1}", "b"],
    [`${part}b:\n  <<: [*a]\n`, "b: {k: ~}", "b"],
    ["a: &a\n  - 1\n  <%= more %>\nb: *a\n", "b: [2]", "b"],
  ])("are not lost to the heir in %j by %j", (base, override, path) => {
    expect(() => mergeYaml(base, override, { ...DELETES, arrays: "concat" })).toThrow(
      `${path} ambiguous: it inherits what a tag prints`,
    );
  });

  itGives([
    ["leave an heir that is replaced", `${whole}b: *a\n`, "b: [1]", `${whole}b:\n  - 1\n`],
    ["reach an heir that is added to", `${part}b: *a\n`, "b: {x: 1}", `${part}b:\n  <<: *a\n  x: 1\n`],
    [
      "reach an heir that follows",
      `${part}b: *a\n`,
      "a: {x: 1}",
      `${part}  x: 1\nb: *a\n`,
      { follows: true },
    ],
  ]);

  it("get the keys of a sync below them where the key has no value", () => {
    const target = "a:\n  <% if x %>\n  <%= y %>\n  <% end %>\n";
    const sync = new Sync(read("a: {b: 1}"), read(target));
    expect([sync.text(true), sync.extended]).toEqual([`${target}  b: 1\n`, ["a"]]);
  });
});

describe("a string with tags from JSON", () => {
  const [double, single, both] = ['<%= ENV["A"] %>', "<%= ENV['A'] %>", "<%= ENV['A'] || \"b\" %>"];
  itGives([
    [
      "gets the quotes that its code lacks",
      "a: 1\n",
      { a: double, b: single },
      `a: '${double}'\nb: "${single}"\n`,
    ],
    [
      "does so in place of other quotes",
      "a: \"x\"\nb: 'x'\n",
      { a: double, b: single },
      `a: '${double}'\nb: "${single}"\n`,
    ],
    ["keeps the old quotes if it can", "a: 'x'\n", { a: "<%= b %>" }, "a: '<%= b %>'\n"],
    ["is a block if its code has both", "a: [1]\n", { a: [both] }, `a:\n  - |-\n    ${both}\n`],
    ["stays in brackets", "a: [1]\n", { a: ['{{ b | default "c" }}'] }, `a: ['{{ b | default "c" }}']\n`],
    ["is plain for GitHub, which reads the YAML first", "a: 1\n", { a: "${{ b }}" }, "a: ${{ b }}\n"],
    [
      "does not requote GitHub's",
      "a: ${{ b.c }}\nd: '${{ e }}'\n",
      'a: "${{ b.c }}"\nd: ${{ e }}',
      "a: ${{ b.c }}\nd: '${{ e }}'\n",
    ],
  ]);
});

describe("a paragraph of comments above a deleted key", () => {
  const deleted = (lines) => {
    const above = (mark) => lines.map((line) => `  ${mark} ${line}\n`).join("");
    const yaml = mergeYaml(`a:\n  b: 1\n${above("#")}  port: 1\n  c: 1\n`, "a: {port: ~}", DELETES);
    const json = mergeJson(`{\n  "b": 1,\n${above("//")}  "port": 1,\n  "c": 1\n}`, { port: null }, DELETES);
    return [yaml, json].map((text) => lines.filter((line) => text.includes(line)));
  };

  it.each([
    [["NOTE: needs root, and is", "only for tests."]],
    [["The number.", "Default: 80", "Needs root."]],
  ])("goes whole: %j", (lines) => {
    expect(deleted(lines)).toEqual([[], []]);
  });

  it.each([
    [["Set it as in", "mode: fast", "when testing."]],
    [["Pick one:", "- 80", "- 443", "Or none."]],
    [["It is {{ x }} in most of our charts,", "but not here."]],
    [["This one is really **important**", "for the tests."]],
    [["command: bundle exec puma", "The number."]],
  ])("stays whole: %j", (lines) => {
    expect(deleted(lines)).toEqual([lines, lines]);
  });

  it("is apart from an entry that is commented out with its own comment", () => {
    const old = ["The old one.", "old: 2"];
    expect(deleted([...old, "The number."])).toEqual([old, old]);
  });

  itGives([
    [
      "goes if it starts with the key",
      "a: 1\n## tls: for the scrape\n## Only mTLS.\ntls: 1\n",
      "tls:",
      "a: 1\n",
      DELETES,
    ],
    [
      "below the last child goes too",
      "a:\n  b: 1\n    # One\n\n    # Two\nc: 1\n",
      "a: {b: }",
      "a: {}\nc: 1\n",
      DELETES,
    ],
  ]);
});

describe("where empty lines part all siblings", () => {
  itGives([
    ["each new key gets one", "a: 1\n\nb: 2\n", "c: 3\nd: 4", "a: 1\n\nb: 2\n\nc: 3\n\nd: 4\n"],
    [
      "each new item gets one",
      "a:\n- 1\n\n- 2\n",
      "a: [0, 1, 5, 2, 3]",
      "a:\n- 0\n\n- 1\n\n- 5\n\n- 2\n\n- 3\n",
    ],
    ["an item that moves keeps one", "a:\n- 1\n\n- 2\n\n- 3\n", "a: [3, 1, 2]", "a:\n- 3\n\n- 1\n\n- 2\n"],
    [
      "an item in brackets gets one",
      "a: [\n  1,\n\n  2\n]\n",
      "a: [1, 2, 3]",
      "a: [\n  1,\n\n  2,\n\n  3\n]\n",
    ],
    ["a block gets none in its text", "a: 1\n\nb: |+\n  x\n", "c: 3", "a: 1\n\nb: |+\n  x\nc: 3\n"],
    ["but not where they part only some", "a: 1\nb: 2\n\nc: 3\n", "d: 4", "a: 1\nb: 2\n\nc: 3\nd: 4\n"],
  ]);
});

describe("template code in a comment", () => {
  const erb = "a: 1\n# <% if false %>\nb: 1\n# <% end %>\n";
  const beside = "a: 1 # <% if false %>\nb: 1 # <% end %>\n";
  const jinja = erb.replace("<% if false %>", "{% if x %}").replace("<% end %>", "{% endif %}");
  const long = erb.replace(" %>", "\n%>");
  itGives([
    ...[erb, beside, jinja, long].map((base) => [
      `keeps a new key out of ${JSON.stringify(base)}`,
      base,
      "c: 1",
      `${base}c: 1\n`,
    ]),
    ["stays when the key below it goes", `${erb}c: 1\n`, "c:", erb, DELETES],
    ["stays when the key inside it goes", erb, "b:", erb.replace("b: 1\n", ""), DELETES],
  ]);

  it.each([beside, "a: 1\n# <% if false %>\nb: 1\n  # <% end %>\n"])(
    "is not deleted with b in %j",
    (base) => {
      expect(() => mergeYaml(base, "b:", DELETES)).toThrow(
        "would take along a comment that has template code",
      );
    },
  );

  it.each([
    'a: 1\n# url: <%= ENV["URL"] %>\n',
    'a: "x\n  #{{ y }} z"\n',
    "a: 1\n# Start with <% if x %> here\nb: 1\n",
    "a: 1\n# {{ range .b }}\n# - {{ . }}\n# {{ end }}\nb: 1\n",
    'a: "x # <% y %>"\nb: |\n  # <% z %>\n',
  ])("is not found in %j", (text) => {
    expect(read(text).reader.templates.all).toEqual([]);
  });
});

describe("the blocks of a template", () => {
  const blocks = [
    ["<% x = 1; if false %>", "<% end %>"],
    ["<% x = if false %>", "<% end %>"],
    ["<% [].each do |x| # loop %>", "<% end %>"],
    ["<%= foo do %>", "<% end %>"],
    ["<% foo { |x| y = 'end' if x.end %>", "<% z; } %>"],
    ["<% if (x) { %>", "<% } else if (f(y)) { %><% } %>"],
    ["<% if f(x) { 1 } %>", "<% end %>"],
    ["<% while x do %>", "<% end if y %>"],
  ];
  describe.each(["# ", ""])("after %j", (mark) => {
    it.each(blocks)("keep a new key and {} out of %s", (opener, closer) => {
      const base = `a: 1\n${mark}${opener}\nb: 1\n${mark}${closer}\n`;
      expect(mergeYaml(base, "c: 1")).toBe(`${base}c: 1\n`);
      expect(new Sync(read("a: 1\nc: 1"), read(base)).text(false)).toBe(`${base}c: 1\n`);
      // What an opener prints could not stand beside braces.
      const braces = `${mark}${opener}`.startsWith("<%=") ? "" : "{}\n";
      expect(mergeYaml(base, "a: ~\nb: ~", DELETES)).toBe(`${mark}${opener}\n${mark}${closer}\n${braces}`);
    });
  });

  it.each(["<% if (x) { %>hi<% } %>", "<% for (a; b; c) { %>hi<% } %>", "{% if x %}hi{% endif %}"])(
    "let a key be added beside %s",
    (value) => {
      expect(mergeYaml(`a: "${value}"\n`, "b: 1")).toBe(`a: "${value}"\nb: 1\n`);
    },
  );

  it.each([
    ["a: 1\n# <% x = /'/; if y %>\nb: 1\n# <% else %>\n# <% end %>\n", "c: 1", "ends on line 5"],
    ["# <% if x %>\n# <% /'/; if y %>\n# <% end %>\nb: 1\n# <% end %>\n", "c: 1", "ends on line 5"],
    ["a: x <% if y %>\nb: 1\n# <% end %>\n", "c: 1", "starts on line 1"],
    ["a: # <% if y %>\nb: 1\n# <% end %>\n", "a: {c: 1}", "starts on line 1"],
    ["# <% if y %>\n{}\n# <% end %>\n", "c: 1", "starts on line 1"],
    ["# <% if y %>\n{a: 1}\n# <% end %>\n", "c: 1", "starts on line 1"],
    ["a: 1\n# {% filter upper %}\nb: 1\n# {% endfilter %}\n", "c: 1", "starts on line 2"],
  ])("refuse a key that could land inside %j", (base, override, cause) => {
    expect(() => mergeYaml(base, override)).toThrow(cause);
  });
});

describe("the quotes of an override", () => {
  it.each(["1e3", "0o17", "08", "y"])("win for %s, which some reader takes for no text", (text) => {
    expect(mergeYaml(`c: ${text}\n`, `c: "${text}"`)).toBe(`c: "${text}"\n`);
    expect(mergeYaml(`c: ${text}\n`, { c: text })).toBe(`c: "${text}"\n`);
    expect(mergeYaml(`c: "${text}"\n`, `c: ${text}`)).toBe(`c: ${text}\n`);
    expect(mergeYaml(`c:\n- ${text} # Note\n`, `c: ["${text}"]`)).toBe(`c:\n- "${text}" # Note\n`);
  });

  it.each(["abc", "1.2.3", "10.0.0.1", "8080:80"])("change nothing for %s", (text) => {
    expect(mergeYaml(`c: ${text}\n`, `c: "${text}"`)).toBe(`c: ${text}\n`);
  });
});

describe("the proof of an edit", () => {
  it.each(['"<%= ENV["HOST"] %>"', "{{ host }}:80", '<%= x ? "y" : "z" %>'])(
    "lets %s into plain YAML, since the override was none",
    (value) => {
      expect(mergeYaml("a: 1\n", `b: ${value}`)).toBe(`a: 1\nb: ${value}\n`);
    },
  );

  it("keeps plain YAML valid where the override is", () => {
    const override = "456E11281: 1";
    expect(() => mergeYaml("123E58455: 1\n", override)).toThrow("would not be with the line `456E11281: 1`");
    expect(mergeYaml("a: {{ x }}/y\n", override)).toBe(`a: {{ x }}/y\n${override}\n`);
  });

  it("refuses a result that has lost a tag, unless its scalar was replaced", () => {
    const base = read("<% x = 1 %>\na:\n  <%= y %>\nb:\n  <%= y %>\n");
    const wanted = base.hash.except(base.hash.keys()[0]);
    const proveKept = (result, mergedInto, dropped) => () =>
      proveTagsKept(base, result, wanted, new Set(mergedInto), new Set(dropped));
    const result = "<% x = 1 %>\nb:\n  <%= y %>\n";
    expect(proveKept(result, [])).not.toThrow();
    expect(proveKept(result, [base.hash.values()[0]])).toThrow("the template's <%= y %> would be lost");
    expect(proveKept("b:\n  <%= y %>\n", [])).toThrow("the template's <% x = 1 %> would be lost");
    expect(proveKept("b:\n  <%= y %>\n", [], base.reader.templates.all)).not.toThrow();
  });

  it.each([
    ["a: {b: 2}", "a.b would have another value"],
    ["a: {b: 1, c: 1}", "a.c would have another value"],
    ["a: {b: !Ref 1}", "a.b would have another value"],
    ["a: {b: 1", "the result would not be valid"],
  ])("refuses %j for a: {b: 1}", (result, cause) => {
    expect(() => prove(() => read(result), read("a: {b: 1}").hash)).toThrow(cause);
  });
});
