import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { bin, folder, path, printed, read, run } from "./support";

describe("writing files", () => {
  const convert = `"${process.execPath}" "${bin}" convert a.json --to yaml`;
  const shell = (script) => spawnSync("sh", ["-c", script], { cwd: folder, encoding: "utf8" });

  it("refuses a read-only target", () => {
    fs.writeFileSync(path("a.yml"), "a: 1\n", { mode: 0o444 });
    const { status, stderr } = run("merge a.yml b.yml --write", { "b.yml": "a: 2" });
    expect([status, stderr, read("a.yml")]).toEqual([
      2,
      "ruby-hash: a.yml: the file is read-only\n",
      "a: 1\n",
    ]);
  });

  it("blames the folder where it is the folder that is read-only", () => {
    // Root may write anywhere, so it gives up its rights once the command has loaded.
    const hook = `const fs = require("fs"), { accessSync } = fs;
      fs.accessSync = (...args) => { if (process.geteuid() === 0) process.seteuid(65534); accessSync(...args); };`;
    for (const [name, text] of Object.entries({ "a.yml": "a: 1\n", "b.yml": "a: 2", "hook.js": hook }))
      fs.writeFileSync(path(name), text);
    fs.chmodSync(path("a.yml"), 0o666);
    fs.chmodSync(folder, 0o555);
    const { status, stderr } = run("merge a.yml b.yml --write", {}, ["-r", "./hook.js"]);
    fs.chmodSync(folder, 0o700);
    expect([status, read("a.yml")]).toEqual([2, "a: 1\n"]);
    expect(stderr).toContain("a.yml: nothing was written, because its folder is read-only");
  });

  it("exits 2 when redirected output stops part-way", () => {
    fs.writeFileSync(path("a.json"), JSON.stringify({ a: "x".repeat(9000) }));
    const { status, stderr } = shell(`trap '' XFSZ; ulimit -f 1; ${convert} > out.yml`);
    expect([status, stderr]).toEqual([2, "ruby-hash: standard output: file too large\n"]);
  });

  it("writes to /dev/stdout wherever that leads", () => {
    expect(run("convert a.json --to yaml -o /dev/stdout", { "a.json": '{"a": 1}' })).toEqual(
      printed("a: 1\n"),
    );
    shell(`{ echo before; ${convert} -o /dev/stdout; echo after; } > out.yml`);
    expect(read("out.yml")).toBe("before\na: 1\nafter\n");
  });
});

describe("a path with .. after a link", () => {
  beforeEach(() => {
    fs.mkdirSync(path("real/sub"), { recursive: true });
    fs.symlinkSync("real/sub", path("L"));
    fs.symlinkSync("w.yml", path("real/wl.yml"));
    fs.symlinkSync("L/../w.yml", path("through.yml"));
  });

  it.each(["L/../wl.yml", "L/../w.yml", "through.yml"])("leads to the file that was read: %s", (base) => {
    const files = { "real/w.yml": "a: 1\n", "w.yml": "other: 1\n", "o.yml": "b: 2" };
    expect(run(`merge ${base} o.yml --write`, files)).toEqual(printed(""));
    expect([read("real/w.yml"), read("w.yml")]).toEqual(["a: 1\nb: 2\n", "other: 1\n"]);
  });
});

describe("while the temporary file is written", () => {
  /** Runs the command, and `code` in its process just before the temporary file is flushed. */
  const runWith = (code, command = "merge a.yml b.yml --write") => {
    const hook = `const fs = require("fs"), { fsync } = fs; fs.fsync = (...args) => { ${code}; setTimeout(fsync, 20, ...args); };`;
    return run(command, { "a.yml": "a: 1\n", "b.yml": "b: 2\n", "hook.js": hook }, ["-r", "./hook.js"]);
  };
  const names = ["a.yml", "b.yml", "hook.js"];
  const changed = "ruby-hash: a.yml: nothing was written, because the file has changed since it was read\n";

  it.each([
    "merge a.yml b.yml --write",
    "merge b.yml a.yml -o a.yml",
    "sync b.yml a.yml --write",
    "convert a.yml --to yaml -o a.yml",
  ])("another program's change is not lost to `%s`", (command) => {
    const { status, stderr } = runWith('fs.writeFileSync("a.yml", "a: 9\\n")', command);
    expect([status, stderr, read("a.yml"), fs.readdirSync(folder)]).toEqual([2, changed, "a: 9\n", names]);
  });

  it.each(['fs.rmSync("a.yml")', 'fs.copyFileSync("a.yml", "c"); fs.renameSync("c", "a.yml")'])(
    "the file must stay the one that was read: %s",
    (code) => {
      expect(runWith(code)).toEqual({ status: 2, stdout: "", stderr: changed });
    },
  );

  it.each(["SIGINT", "SIGTERM", "SIGHUP"])("%s leaves the old file and no other", (signal) => {
    const { status } = runWith(`process.kill(process.pid, "${signal}")`);
    expect([status, read("a.yml"), fs.readdirSync(folder)]).toEqual([signal, "a: 1\n", names]);
  });
});

// Only root can set up another user's file.
(process.getuid?.() === 0 ? describe : describe.skip)("a file with the mode 660", () => {
  const [owner, member, team] = [60001, 60002, 60003];
  const editAs = (user, groups) => {
    fs.chmodSync(folder, 0o777);
    fs.writeFileSync(path("a.yml"), "a: 1\n");
    fs.chownSync(path("a.yml"), owner, team);
    fs.chmodSync(path("a.yml"), 0o660);
    // The user changes once the command is loaded, since that user may not be able to read its code.
    const hook = `const fs = require("fs"), { openSync } = fs;
      fs.openSync = (name, ...rest) => {
        if (String(name).includes(".ruby-hash-")) {
          process.setgroups([${groups}]); process.setgid(${user}); process.setuid(${user});
        }
        return openSync(name, ...rest);
      };`;
    const result = run("merge a.yml b.yml --write", { "b.yml": "a: 2", "hook.js": hook }, [
      "-r",
      "./hook.js",
    ]);
    const { uid, gid, mode } = fs.statSync(path("a.yml"));
    return { ...result, text: read("a.yml"), uid, gid, mode: mode & 0o777 };
  };

  it("keeps its owner where it can", () => {
    expect(editAs(0, [])).toMatchObject({ status: 0, text: "a: 2\n", uid: owner, gid: team, mode: 0o660 });
  });

  it("keeps its group when a member edits it", () => {
    expect(editAs(member, [team])).toMatchObject({ status: 0, text: "a: 2\n", gid: team, mode: 0o660 });
  });

  it("is refused to an owner who cannot keep the group", () => {
    const stderr = expect.stringContaining("group, which would be locked out");
    expect(editAs(owner, [])).toMatchObject({ status: 2, stderr, text: "a: 1\n", gid: team });
  });
});
