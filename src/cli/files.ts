import * as fs from "node:fs";
import { basename, dirname, isAbsolute } from "node:path";
import { buffer } from "node:stream/consumers";
import { decode, encode, type Decoded } from "./encoding.js";
import { inFile } from "./failure.js";
import { replaceFile } from "./replace-file.js";

export interface TextFile extends Decoded {
  /** What messages call it. */
  name: string;
  /** Tells a regular file from every other, whatever it is named. */
  identity?: string;
}

function identityOf(stats: fs.BigIntStats | undefined): string | undefined {
  return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
}

function readFile(path: string): { bytes: Buffer; identity?: string } {
  const descriptor = fs.openSync(path, "r");
  try {
    const identity = identityOf(fs.fstatSync(descriptor, { bigint: true }));
    return { identity, bytes: fs.readFileSync(descriptor) };
  } finally {
    fs.closeSync(descriptor);
  }
}

/** `-` is standard input. */
export async function readText(path: string): Promise<TextFile> {
  const name = path === "-" ? "<stdin>" : path;
  try {
    if (path === "-") return { name, ...decode(await buffer(process.stdin)) };
    const { bytes, identity } = readFile(path);
    return { name, identity, ...decode(bytes) };
  } catch (error) {
    throw inFile(name, error);
  }
}

/** Whether two paths name one regular file. */
export function isSameFile(first: string, second: string): boolean {
  if (first === "-" || second === "-") return false;
  try {
    const [a, b] = [first, second].map((path) => identityOf(fs.statSync(path, { bigint: true })));
    return a !== undefined && a === b;
  } catch {
    // Reading or writing the file will tell what is wrong with it.
    return false;
  }
}

/**
 * The file behind any symbolic links, also one that does not exist yet. For a name such as /dev/stdout it is
 * the number of one of our descriptors. The kernel resolves each path, since Node's own functions take `link/..`
 * for the folder that the link is in.
 */
function destinationOf(path: string): string | number {
  const folder = fs.realpathSync.native(dirname(path));
  const isDescriptor =
    ["/dev/fd", `/proc/${process.pid}/fd`].includes(folder) && /^\d+$/.test(basename(path));
  if (isDescriptor) return Number(basename(path));
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  const target = fs.readlinkSync(path);
  return destinationOf(isAbsolute(target) ? target : `${folder}/${target}`);
}

/** A rename would replace even a file that may not be written. And root may write any, so the mode counts too. */
function checkWritable(path: string, { mode }: fs.Stats): void {
  if ((mode & 0o222) === 0) throw new Error("the file is read-only");
  fs.accessSync(path, fs.constants.W_OK);
}

/** The bytes are compared, because a quick change can leave the size and the time as they were. */
function checkUnchanged(path: string, original: TextFile): void {
  const identity = identityOf(fs.lstatSync(path, { bigint: true, throwIfNoEntry: false }));
  if (identity !== original.identity || !fs.readFileSync(path).equals(encode(original)))
    throw new Error("nothing was written, because the file has changed since it was read");
}

function writeToDescriptor(descriptor: number, content: string | Buffer): void {
  const stream = [undefined, process.stdout, process.stderr][descriptor];
  const stats = fs.fstatSync(descriptor);
  // Where Node's stream leads to a file, it overlooks a write that stops part-way.
  if (stream && (stream.isTTY || stats.isFIFO() || stats.isSocket())) stream.write(content);
  else fs.writeFileSync(descriptor, content);
}

async function writeFile(path: string, content: string | Buffer, original?: TextFile): Promise<void> {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  const destination = destinationOf(path);
  if (typeof destination === "number") return writeToDescriptor(destination, content);
  // A device or a pipe must be written to, not replaced.
  if (old && !old.isFile()) return fs.writeFileSync(path, content);
  if (old) checkWritable(path, old);
  await replaceFile(destination, content, old, () => original && checkUnchanged(destination, original));
}

/**
 * Writes a file whole or not at all. `-` is standard output. If the content was made from the file that it replaces,
 * that is the `original`.
 */
export async function writeOutput(
  path: string,
  content: string | Buffer,
  original?: TextFile,
): Promise<void> {
  try {
    if (path === "-") writeToDescriptor(1, content);
    else await writeFile(path, content, original);
  } catch (error) {
    throw inFile(path === "-" ? "standard output" : path, error);
  }
}
