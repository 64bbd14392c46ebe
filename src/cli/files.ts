import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import { decode, type Decoded } from "./encoding.js";
import { inFile, within } from "./failure.js";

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

/** Whether two paths name one regular file. */
export function isSameFile(first: string, second: string): boolean {
  if (first === "-" || second === "-") return false;
  try {
    const [a, b] = [first, second].map((path) => fs.statSync(path, { bigint: true }));
    return a.isFile() && a.dev === b.dev && a.ino === b.ino;
  } catch {
    // Reading or writing the file will tell what is wrong with it.
    return false;
  }
}

/**
 * The file behind any symbolic links, also one that does not exist yet. For a name such as /dev/stdout it is
 * the number of one of our descriptors.
 */
function destinationOf(path: string): string | number {
  const folder = fs.realpathSync(dirname(path));
  const isDescriptor =
    ["/dev/fd", `/proc/${process.pid}/fd`].includes(folder) && /^\d+$/.test(basename(path));
  if (isDescriptor) return Number(basename(path));
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return destinationOf(resolve(folder, fs.readlinkSync(path)));
}

/** A rename would replace even a file that may not be written. And root may write any, so the mode counts too. */
function checkWritable(path: string, { mode }: fs.Stats): void {
  if ((mode & 0o222) === 0) throw new Error("the file is read-only");
  fs.accessSync(path, fs.constants.W_OK);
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

function writeToDescriptor(descriptor: number, content: string | Buffer): void {
  const stream = [undefined, process.stdout, process.stderr][descriptor];
  const stats = fs.fstatSync(descriptor);
  // Where Node's stream leads to a file, it overlooks a write that stops part-way.
  if (stream && (stream.isTTY || stats.isFIFO() || stats.isSocket())) stream.write(content);
  else fs.writeFileSync(descriptor, content);
}

/** Writes a file whole or not at all. `-` is standard output. */
export function writeOutput(path: string, content: string | Buffer): void {
  if (path === "-") return within("standard output", () => writeToDescriptor(1, content));
  within(path, () => {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    const destination = destinationOf(path);
    if (typeof destination === "number") return writeToDescriptor(destination, content);
    // A device or a pipe must be written to, not replaced.
    if (old && !old.isFile()) return fs.writeFileSync(path, content);
    if (old) checkWritable(path, old);
    replaceFile(destination, content, old);
  });
}
