import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import { decode, type Decoded } from "./encoding.js";
import { inFile } from "./failure.js";

export interface TextFile extends Decoded {
  /** What messages call it. */
  name: string;
}

/** `-` is standard input. */
export async function readText(path: string): Promise<TextFile> {
  const name = path === "-" ? "<stdin>" : path;
  try {
    return { name, ...decode(path === "-" ? await buffer(process.stdin) : fs.readFileSync(path)) };
  } catch (error) {
    throw inFile(name, error);
  }
}

/** The file behind any symbolic links, also one that does not exist yet. */
function destinationOf(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return destinationOf(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

function copyPermissions(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away; anyone else's copy becomes their own, as in an editor.
  }
  fs.fchmodSync(descriptor, mode);
}

function replaceFile(path: string, content: string | Buffer, old: fs.Stats | undefined): void {
  const temporary = join(dirname(path), `.ruby-hash-${randomUUID()}.tmp`);
  const descriptor = fs.openSync(temporary, "wx", old ? 0o600 : 0o666);
  try {
    try {
      fs.writeFileSync(descriptor, content);
      if (old) copyPermissions(descriptor, old);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, path);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

/** Writes a file whole or not at all. `-` is standard output. */
export function writeOutput(path: string, content: string | Buffer): void {
  if (path === "-") return void process.stdout.write(content);
  try {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    // A device or a pipe must be written to, not replaced.
    if (old && !old.isFile()) fs.writeFileSync(path, content);
    else replaceFile(destinationOf(path), content, old);
  } catch (error) {
    throw inFile(path, error);
  }
}
