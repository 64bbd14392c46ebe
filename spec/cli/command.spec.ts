import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { decode, encode } from "../../src/cli/encoding";
import { bin, folder, manifest, path, printed, read, run } from "./support";

const utf16 = (text) => Buffer.from(text, "utf16le");

describe("merge", () => {
  it("keeps the form of every scalar from YAML to YAML", () => {
    const base = "on:\n  push:\nno: 0644\nyes: ~\nports: [22:22]\nversions: [3.1]\n";
    const override = "on: {tag: 2020-01-02}\nversions: [3.10, 3.1]\n";
    expect(run("merge a.yml b.yml --arrays union", { "a.yml": base, "b.yml": override })).toEqual(
      printed(
        "on:\n  push:\n  tag: 2020-01-02\nno: 0644\nyes: ~\nports:\n  - 22:22\nversions:\n  - 3.1\n  - 3.10\n",
      ),
    );
  });

  it("mixes formats as people save them, and answers in the base's", () => {
    const files = {
      "a.json": '\ufeff{"on": {"a": 2.0}, "10": 18446744073709551616, /* c */ "2": 1,}',
      "B.YML": utf16("\ufeffon:\r\n  b: no\r\n2: 2020-01-02"),
      "c.yml": "# nothing\n",
      "d.json": "// nothing",
    };
    expect(run("merge a.json B.YML c.yml d.json", files)).toEqual(
      printed(
        '{\n  "on": {\n    "a": 2.0,\n    "b": false\n  },\n  "10": 18446744073709551616,\n  "2": "2020-01-02"\n}\n',
      ),
    );
  });

  it.each([
    [
      "--arrays by:id",
      "a: [{id: 1, b: 1}, {id: 2}]",
      '{"a": [{"id": 1, "b": "off"}]}',
      'a:\n  - id: 1\n    b: "off"\n  - id: 2\n',
    ],
    ["--nil delete", "a: 1\nb: ~", '{"a": null}', "b: ~\n"],
    ["--nil ignore --prefer self --to ruby", "a: 1", '{"a": 2, "b": null, "c": 3}', '{"a" => 1, "c" => 3}\n'],
    [
      "--knockout --",
      "a: 1\nb: [x, 'y']\nx: 'x'",
      '{"a": "--", "b": ["--x", "z"]}',
      "b:\n  - 'y'\n  - z\nx: 'x'\n",
    ],
  ])("takes %s", (flags, base, override, expected) => {
    expect(run(`merge a.yml b.json ${flags}`, { "a.yml": base, "b.json": override })).toEqual(
      printed(expected),
    );
  });

  it("names --other-arrays when by:NAME repeats an item, and takes it", () => {
    const jobs = (args) => `jobs:\n- name: a\n  args: [${args}]\n`;
    const command = "merge a.yml b.yml --keep-layout --arrays by:name";
    expect(run(command, { "a.yml": jobs("-v"), "b.yml": jobs("-x") })).toEqual(printed(jobs("-v, -x")));
    const { status, stdout, stderr } = run(command, { "b.yml": jobs("-x, -v") });
    expect([status, stdout]).toEqual([0, jobs("-v, -x, -v")]);
    expect(stderr).toMatch(/^ruby-hash: a.yml: .*jobs.0.args.*--other-arrays.*\n$/);
    expect(run(`${command} --other-arrays concat`)).toEqual(printed(jobs("-v, -x, -v")));
    expect(run(`${command} --other-arrays union`)).toEqual(printed(jobs("-v, -x")));
    expect(run(`${command} --other-arrays replace`)).toEqual(printed(jobs("-x, -v")));
  });

  it.each([
    ["--write", "on: 1\n", "true: 2", "true would replace on"],
    ["--write", "a: 1\n", "b:\n  on: 1\n  true: 2", "b.true would replace b.on"],
    ["--arrays byIndex", "a: [{0x1: 1}]\n", "a: [{1: 2}]", "a.0.1 would replace a.0.0x1"],
    [
      "--write --aliases follow",
      "a: &a {x: 1}\nb: {<<: *a, no: 1}\n",
      "a: {off: 2}",
      "b.off would replace b.no",
    ],
  ])("refuses with %s a key that Ruby reads like one of %j", (flags, base, override, cause) => {
    const { status, stdout, stderr } = run(`merge a.yml b.yml ${flags}`, {
      "a.yml": base,
      "b.yml": override,
    });
    expect([status, stdout, read("a.yml")]).toEqual([2, "", base]);
    expect(stderr).toContain(cause);
  });

  it("takes such a key in YAML 1.2, or in place of the other", () => {
    const files = { "a.yml": "on: 1\n", "b.yml": "true: 2" };
    expect(run("merge a.yml b.yml --schema core", files)).toEqual(printed("on: 1\ntrue: 2\n"));
    expect(run("merge a.yml b.yml --nil delete", { "b.yml": "on:\ntrue: 2" })).toEqual(printed("true: 2\n"));
  });

  it("keeps the digits of JSON in a new layout", () => {
    const files = { "a.json": '{"a": 1e3}', "b.json": '{"b": 0.1234567890123456789012}' };
    expect(run("merge a.json b.json", files)).toEqual(
      printed('{\n  "a": 1e3,\n  "b": 0.1234567890123456789012\n}\n'),
    );
  });

  it("writes over an input, through a link, and keeps its mode", () => {
    fs.writeFileSync(path("real.yml"), "a: 1\n");
    fs.chmodSync(path("real.yml"), 0o640);
    fs.symlinkSync("real.yml", path("a.yml"));
    expect(run("merge a.yml - --from json -o a.yml", { "-": '{"b": 2}' })).toEqual(printed(""));
    expect([read("real.yml"), fs.statSync(path("real.yml")).mode & 0o777]).toEqual(["a: 1\nb: 2\n", 0o640]);
    expect([fs.readlinkSync(path("a.yml")), fs.readdirSync(folder)]).toEqual([
      "real.yml",
      ["a.yml", "real.yml"],
    ]);
  });

  it("leaves the output alone when it fails", () => {
    const { status, stderr } = run("merge a.json b.yml -o a.json", {
      "a.json": '{"a": 1}',
      "b.yml": ":a: 2",
    });
    expect([status, read("a.json")]).toEqual([2, '{"a": 1}']);
    expect(stderr).toBe('ruby-hash: a.json + b.yml: the keys "a" and :a would both be "a" in JSON\n');
  });
});

describe("merge --write", () => {
  const base = "# Shared\nshared: &shared\n  pool: 5 # per process\n\nlive:\n  <<: *shared\n  host: 'a'\n";
  const files = { "a.yml": base, "b.yml": "live: {host: b}" };
  const merged = base.replace("'a'", "'b'");

  it.each(["--write", "-o a.yml", "-o ./a.yml"])("changes only what the merge changes with %s", (flags) => {
    expect(run(`merge a.yml b.yml ${flags}`, files)).toEqual(printed(""));
    expect(read("a.yml")).toBe(merged);
  });

  it("gives that text elsewhere with --keep-layout", () => {
    expect(run("merge a.yml b.yml --keep-layout", files)).toEqual(printed(merged));
    expect(run("merge a.yml b.yml --keep-layout -o c.yml")).toEqual(printed(""));
    expect([read("a.yml"), read("c.yml")]).toEqual([base, merged]);
  });

  it("tells of heirs that keep the old value, and lets them follow", () => {
    const changed = { ...files, "b.yml": "shared: {pool: 9}" };
    const { status, stderr } = run("merge a.yml b.yml --write", changed);
    expect([status, read("a.yml")]).toEqual([0, `${base.replace("5", "9")}  pool: 5\n`]);
    expect(stderr).toMatch(/^ruby-hash: a.yml: .*live.pool.*--aliases follow.*\n$/);
    expect(run("merge a.yml b.yml --write --aliases follow", changed)).toEqual(printed(""));
    expect(read("a.yml")).toBe(base.replace("5", "9"));
  });

  describe.each([
    ["a.yml", "# é\na: 1\n", "# é\na: 1\nb: 2\n"],
    ["a.json", '// é\n{\n  "a": 1\n}\n', '// é\n{\n  "a": 1,\n  "b": 2\n}\n'],
  ])("on %s", (name, before, after) => {
    it.each([
      ["a byte-order mark", (text) => Buffer.from(`\ufeff${text}`)],
      ["UTF-16", (text) => utf16(`\ufeff${text}`).swap16()],
      ["CRLF and no last newline", (text) => Buffer.from(text.trimEnd().replaceAll("\n", "\r\n"))],
    ])("keeps %s", (_form, save) => {
      expect(run(`merge ${name} b.yml --write`, { [name]: save(before), "b.yml": "b: 2" })).toEqual(
        printed(""),
      );
      expect(fs.readFileSync(path(name))).toEqual(save(after));
    });
  });

  it("copies an override's code into plain YAML as a comment, once", () => {
    const result = "# <% y = 1 %>\na: 1\nb: <%= y %>\n";
    for (const before of ["a: 1\n", result]) {
      const both = { "a.yml": before, "b.yml": "<% y = 1 %>\n---\nb: <%= y %>" };
      expect(run("merge a.yml b.yml --keep-layout", both)).toEqual(printed(result));
    }
  });

  it.each(['b: <%= ENV["A"] ? 1 : 2 %>\n', "b: {{ .a }}:{{ .b }}\n", "<% z = 1 -%>\nb: 1\n"])(
    "writes %j into plain YAML as it is, and says that the file needs its template run",
    (override) => {
      const both = { "a.yml": "b: 0\n", "b.yml": override };
      const stderr =
        "ruby-hash: a.yml: the file was plain YAML, and now needs its template run before it is read\n";
      expect(run("merge a.yml b.yml --keep-layout", both)).toEqual({ ...printed(override), stderr });
    },
  );

  it.each(["--keep-layout", ""])("adds a key below a tag that prints, with a note: %s", (flag) => {
    const labels = 'labels:\n  {{- include "x" . | nindent 2 }}\n';
    const both = { "a.yml": labels, "b.yml": "labels: {team: a}" };
    const stderr = expect.stringMatching(/added below a template tag.*: labels\n/);
    expect(run(`merge a.yml b.yml ${flag}`, both)).toEqual({ ...printed(`${labels}  team: a\n`), stderr });
  });

  it("names the lines where both files have code, but not code that it has copied itself", () => {
    const both = { "a.yml": "# Head\n<% n = 1 %>\na: <%= n %>\n", "b.yml": "<% n = 2 %>\nb: <%= n %>\n" };
    expect(run("merge a.yml b.yml --write", both).stderr).toContain(
      "the template code of b.yml (line 1) now runs before that of a.yml (line 2)",
    );
    expect(run("merge a.yml b.yml --write", { "a.yml": "# <% n = 2 %>\na: 1\n" })).toEqual(printed(""));
  });

  it("carries lines of template code, and refuses a key that they make ambiguous", () => {
    const template = "<% if x %>\na: 1\n<% else %>\na: 2\n<% end %>\n";
    const override = "<% y = 1 %>\n---\nb: <%= y %>";
    expect(run("merge a.yml b.yml", { "a.yml": template, "b.yml": override })).toEqual({
      ...printed(`<% y = 1 %>\n${template}b: <%= y %>\n`),
      stderr: expect.stringContaining("a.yml (lines 1, 3, 5)"),
    });
    const { status, stderr } = run("merge a.yml b.yml --write", { "b.yml": "a: 2" });
    expect([status, read("a.yml")]).toEqual([2, template]);
    expect(stderr).toContain("a template makes a ambiguous");
  });
});

describe("convert", () => {
  it("takes a list at the top", () => {
    expect(run("convert a.yml --to ruby", { "a.yml": "- 1\n- a: no" })).toEqual(
      printed('[1, {"a" => false}]\n'),
    );
  });

  it("puts no escape into a tag, and leaves a tag on its own line", () => {
    const files = {
      "a.json": JSON.stringify({ a: ['<%= ENV["A"] ? 1 : 2 %>'] }),
      "a.yml": "a:\n  <%= b %>\n",
    };
    expect(run("convert a.json --to yaml", files)).toEqual(printed(`a:\n  - '<%= ENV["A"] ? 1 : 2 %>'\n`));
    expect(run("convert a.yml --to yaml")).toEqual(printed(files["a.yml"]));
    expect(run("convert a.yml --to ruby")).toEqual(printed('{"a" => "<%= b %>"}\n'));
  });

  it("reads objects as strings with --opaque, and names the flag without it", () => {
    const files = { "a.rb": "{a: #<User id: 1>}" };
    expect(run("convert a.rb --to yaml --opaque", files)).toEqual(printed(':a: "#<User id: 1>"\n'));
    expect(run("convert a.rb --to yaml").stderr).toContain("--opaque reads it as a string");
  });

  it("turns a line of a Rails log into JSON", () => {
    const line = 'I, [2024-01-02T03:04:05 #7]  INFO -- :   Parameters: {"user"=>{"id"=>1, :admin=>nil}}\n';
    expect(run("convert - --from ruby --to json", { "-": line })).toEqual(
      printed('{\n  "user": {\n    "id": 1,\n    "admin": null\n  }\n}\n'),
    );
  });

  it("reads YAML 1.2 on request", () => {
    const files = { "a.yml.example": "on: no\nyes: 1" };
    expect(run("convert a.yml.example --to ruby --schema core", files)).toEqual(
      printed('{"on" => "no", "yes" => 1}\n'),
    );
  });

  it("is quiet when the pipe closes", async () => {
    fs.writeFileSync(path("a.json"), JSON.stringify({ a: "x".repeat(2e6) }));
    const child = spawn(process.execPath, [bin, "convert", path("a.json"), "--to", "json"]);
    let stderr = "";
    child.stderr.on("data", (data) => (stderr += data));
    child.stdout.once("data", () => child.stdout.destroy());
    const [status] = await once(child, "close");
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  });
});

describe("sync", () => {
  const source = "en:\n  a: A\n  b:\n    c: C\n    d: D\n";

  it("prints the result, or lists what is missing", () => {
    const files = { "en.yml": source, "no.yml": "no:\n  a: 'x' # ok\n" };
    expect(run("sync en.yml no.yml", files)).toEqual(
      printed("no:\n  a: 'x' # ok\n  b:\n    c: C\n    d: D\n"),
    );
    expect(run("sync en.yml no.yml --check")).toEqual(printed("no.b.c\nno.b.d\n", 1));
    expect(read("no.yml")).toBe(files["no.yml"]);
  });

  it("saves in the target's encoding, after which nothing is missing", () => {
    const files = { "en.yml": source, "fi.yml": utf16("\ufefffi:\r\n  b:\r\n    c: ä\r\n") };
    expect(run("sync en.yml fi.yml --write", files)).toEqual(printed(""));
    expect(fs.readFileSync(path("fi.yml"))).toEqual(
      utf16("\ufefffi:\r\n  b:\r\n    c: ä\r\n    d: D\r\n  a: A\r\n"),
    );
    expect(run("sync en.yml fi.yml --check")).toEqual(printed(""));
  });

  it("leaves a target without a last newline so", () => {
    expect(
      run("sync en.yml fi.yml --write", { "en.yml": source, "fi.yml": "fi:\n  b: {c: x, d: y}" }),
    ).toEqual(printed(""));
    expect(read("fi.yml")).toBe("fi:\n  b: {c: x, d: y}\n  a: A");
  });

  it("takes the language from the name, and several --ignore", () => {
    const files = {
      "en.yml": `${source}  n: {one: a, other: b}\n`,
      "app.ja.yml": "x: 1\nja:\n  n: {other: b}\n",
    };
    expect(run("sync en.yml app.ja.yml --check --ignore a --ignore ja.b.*", files)).toEqual(printed(""));
    expect(run("sync en.yml app.ja.yml --check --keep-roots --ignore en.*.*")).toEqual(printed("en.a\n", 1));
  });

  it("tells in one note of the forms that the source lacks, and passes --check", () => {
    const groups = "  a: {one: x, other: y}\n  b: {one: x, other: y}\n";
    expect(
      run("sync en.yml ru.yml --check", { "en.yml": `en:\n${groups}`, "ru.yml": `ru:\n${groups}` }),
    ).toEqual({
      ...printed(""),
      stderr:
        "ruby-hash: ru.yml: these plural groups still need few or many, which the source lacks: ru.a, ru.b\n",
    });
  });

  it("names --keep-roots where it matches a root that is no language", () => {
    const files = { "a.yml": "services:\n  a: 1\n", "b.yml": "volumes:\n  b: 1\n" };
    expect(run("sync a.yml b.yml", files).stderr).toMatch(/services is taken for volumes.*--keep-roots/);
    expect(run("sync a.yml b.yml --keep-roots")).toEqual(printed(files["b.yml"] + files["a.yml"]));
    expect(run("sync a.yml a.yml --check")).toEqual(printed(""));
  });

  it("copies a template from the source, and says that the file needs it run", () => {
    const files = { "en.yml": "en:\n  a: {{count}} items\n", "fi.yml": "fi:\n" };
    const stderr = expect.stringContaining("now needs its template run");
    expect(run("sync en.yml fi.yml", files)).toEqual({ ...printed("fi:\n  a: {{count}} items\n"), stderr });
  });

  it("tells of a value that stands where the source has keys", () => {
    const { status, stdout, stderr } = run("sync en.yml fi.yml", {
      "en.yml": source,
      "fi.yml": "fi:\n  b: x\n",
    });
    expect([status, stdout]).toEqual([0, "fi:\n  b: x\n  a: A\n"]);
    expect(stderr).toContain("fi.yml: fi.b is left as it is");
  });
});

describe("the command", () => {
  it("has help and a version", () => {
    expect(run("--help")).toEqual(printed(expect.stringContaining("Examples:\n  ruby-hash merge")));
    expect(run("--version")).toEqual(printed(`${manifest.version}\n`));
  });

  it.each([
    ["--help", []],
    ["--version", []],
    ["merge a.json a.json --keep-layout", ["merge"]],
    ["convert a.json --to yaml", ["convert"]],
    ["merge a.yml a.json", ["merge", "yaml"]],
    ["sync a.yml a.yml", ["sync", "yaml"]],
  ])("loads for %s only %j", (command, parts) => {
    const spy = 'process.on("exit", () => console.error(JSON.stringify(Object.keys(require.cache))));';
    const files = { "spy.cjs": spy, "a.json": '{"a": 1}', "a.yml": "a: 1\n" };
    const { status, stderr } = run(command, files, ["--require", "./spy.cjs"]);
    const code = JSON.parse(stderr)
      .map((file) => fs.readFileSync(file, "utf8"))
      .join("");
    const signs = {
      merge: "merge takes a",
      convert: "convert takes one",
      sync: "sync takes a",
      yaml: "class Composer",
    };
    expect([status, Object.keys(signs).filter((part) => code.includes(signs[part]))]).toEqual([0, parts]);
  });

  it("handles 1,000 levels on request", () => {
    const levels = Array.from({ length: 999 }, (_, i) => `${"  ".repeat(i)}a:\n`).join("");
    const leaf = (name) => `${"  ".repeat(999)}${name}: 1\n`;
    const files = { "a.yml": levels + leaf("b"), "b.yml": levels + leaf("c") };
    // Node has 984 kB. Frames vary in size with what V8 has compiled, so some must be to spare.
    const stack = ["--stack-size=880"];
    expect(run("sync b.yml a.yml --max-nesting 1000 --write", files, stack)).toEqual(printed(""));
    expect(run("merge a.yml b.yml --max-nesting 1000 --nil delete -o b.yml")).toEqual(printed(""));
    expect([read("a.yml"), read("b.yml")].every((text) => text === levels + leaf("b") + leaf("c"))).toBe(
      true,
    );
  });

  it("edits 1,000 levels of JSON and of lists", () => {
    const json = (leaf) => `${'{"a": '.repeat(999)}{${leaf}}${"}".repeat(999)}`;
    const files = {
      "a.json": json('"b": 1'),
      "b.json": json('"c": 2'),
      "a.yml": `a:\n${"- ".repeat(999)}1\n`,
      "b.yml": `a:\n${"- ".repeat(999)}2\n`,
    };
    expect(run("merge a.json b.json --max-nesting 1000 --keep-layout", files)).toEqual(
      printed(json('"b": 1, "c": 2')),
    );
    expect(run("merge a.yml b.yml --max-nesting 1000 --keep-layout")).toEqual(printed(files["b.yml"]));
  });

  describe("with a small heap", () => {
    // The young generation is as large as Node 24 makes it, and must not count as room.
    const heap = ["--max-old-space-size=64", "--max-semi-space-size=64"];
    const lines = (count, margin = "") =>
      Array.from({ length: count }, (_, i) => `${margin}key${i}: ${i}\n`).join("");

    it.each(["merge a.yml b.yml --write", "sync b.yml a.yml", "convert a.yml --to json"])(
      "refuses `%s` for a file that cannot fit",
      (command) => {
        expect(run(command, { "a.yml": lines(100_000), "b.yml": "b: 1" }, heap)).toMatchObject({
          status: 2,
          stderr: expect.stringMatching(/^ruby-hash: a.yml: .*NODE_OPTIONS=--max-old-space-size=\d+\n$/),
        });
      },
    );

    it("edits a file of that size which fits", () => {
      const base = `a: |\n${lines(100_000, "  ")}`;
      expect(run("merge a.yml b.yml --write", { "a.yml": base, "b.yml": "b: 1" }, heap)).toEqual(printed(""));
      expect(read("a.yml") === `${base}b: 1\n`).toBe(true);
    });
  });

  const toJson = "convert a.yml --to json";
  it.each([
    ["", "", "no command"],
    ["merge a.yml a.yml --frob", "", "unknown option --frob"],
    ["merge a.yml a.yml --check", "", "merge has no option --check"],
    ["merge a.yml a.yml --write -o b.yml", "", "merge takes --write or -o, not both"],
    ["merge a.yml a.yml --write --to json", "", "--write keeps the base's format"],
    ["merge a.rb a.yml --keep-layout", "", "--keep-layout needs a base in YAML or JSON"],
    ["merge - a.yml --write --from yaml", "", "--write needs a file as the base"],
    ["merge a.yml a.yml", "<% if x %>\na: 1\n<% end %>", "a.yml:1:1: a template makes a ambiguous"],
    [toJson, "<% x = 1 %>\na: 1", "a.yml:1:1: a line of template code can be carried only from YAML to YAML"],
    [toJson, "a: !Ref b", "a.yml:1:4: unknown tag !Ref on a scalar"],
    ["merge a.yml a.yml --nil drop", "", "--nil must be overwrite, ignore or delete, not drop"],
    ["convert - --to json", "", "standard input needs --from"],
    ["merge a.yml b.yml", "", "b.yml: no such file or directory"],
    [`${toJson} -o no/b.json`, "a: 1", "no/b.json: no such file or directory"],
    [`${toJson} --from json`, '{\n  "a": x}', 'a.yml:2:8: expected a value but found "x"'],
    [toJson, "a: 1\n---\nb: 2", "a.yml:2:1: only one YAML document"],
    ["merge a.yml a.yml", "# list\n- 1", "a.yml:2:1: the top level is not a hash (found Array)"],
    [toJson, "1", "a.yml:1:1: the top level is not a hash or a list (found Integer)"],
    [toJson, Buffer.from("a: 1\nb: caf\xe9\n", "latin1"), "a.yml:2:7: the bytes are not valid UTF-8"],
    [
      toJson,
      "on: 1\nyes: 2",
      "a.yml: the key yes and one before it are both true to Ruby; quote them, or try --schema core",
    ],
    [`${toJson} --schema core`, "123E58455: 1\n456E11281: 2", "are both Infinity; quote them\n"],
    [toJson, "```yaml\na: 1\n```\n", "a.yml:1:1: the file is wrapped in a Markdown code fence"],
    [
      `${toJson} --from json`,
      'Here it is:\n~~~\n{"a": 1}\n~~~',
      "a.yml:2:1: the file is wrapped in a Markdown",
    ],
    ["merge a.yml a.yml --other-arrays union", "", "--other-arrays needs --arrays by:NAME"],
    [`${toJson} --max-nesting 2`, "a: [[1]]", "a.yml:1:5: nesting is deeper than 2 levels"],
  ])("exits 2 with one line for `%s` on %j", (command, content, cause) => {
    const { status, stdout, stderr } = run(command, { "a.yml": content });
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(/^ruby-hash: .*\n$/);
    expect(stderr).toContain(cause);
  });
});

describe("decoding", () => {
  it.each(["UTF-8", "UTF-16LE", "UTF-16BE"])("finds %s with and without a byte-order mark", (encoding) => {
    for (const text of ["a: é😀", "\ufeffa: é😀"])
      expect(decode(encode({ text, encoding }))).toEqual({ text, encoding });
  });

  it.each([
    ["fffe000061000000", "UTF-32"],
    ["fffe610062", "not valid UTF-16"],
    ["fffe00d86100", "not valid UTF-16"],
    ["616200", "not text"],
    ["61efbf", "not valid UTF-8; save the file as UTF-8 at line 1, column 2"],
  ])("refuses the bytes %s", (hex, cause) => {
    expect(() => decode(Buffer.from(hex, "hex"))).toThrow(cause);
  });
});
