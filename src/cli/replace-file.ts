import * as fs from "node:fs";
import { dirname } from "node:path";
import { promisify } from "node:util";

const INTERRUPTS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;
const GROUP_READS = 0o040;
const OTHERS_READ = 0o004;

function tryChown(descriptor: number, uid: number, gid: number): boolean {
  try {
    fs.fchownSync(descriptor, uid, gid);
    return true;
  } catch {
    return false;
  }
}

function copyPermissions(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  // Only root may give a file away. Anyone else's copy becomes their own, but can keep a group that they are in.
  if (!tryChown(descriptor, uid, gid)) tryChown(descriptor, -1, gid);
  if (fs.fstatSync(descriptor).gid !== gid && (mode & (GROUP_READS | OTHERS_READ)) === GROUP_READS)
    throw new Error(
      "nothing was changed, because you are not in the file's group, which would be locked out",
    );
  fs.fchmodSync(descriptor, mode);
}

/** Until the function that it gives is called, a signal that ends the process runs `cleanUp` first. */
function onInterrupt(cleanUp: () => void): () => void {
  const stopListening = (): void => INTERRUPTS.forEach((signal) => process.off(signal, listener));
  const listener = (signal: NodeJS.Signals): void => {
    cleanUp();
    stopListening();
    process.kill(process.pid, signal);
  };
  for (const signal of INTERRUPTS) process.on(signal, listener);
  return stopListening;
}

/** It is the folder that allows a new file, so the file that is to be replaced is not to blame. */
function create(temporary: string, mode: number): number {
  try {
    return fs.openSync(temporary, "wx", mode);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== "EACCES" && code !== "EPERM") throw error;
    const cause = "its folder is read-only, and the result is first written to a new file there";
    throw new Error(`nothing was written, because ${cause}`, { cause: error });
  }
}

/** Writes a temporary file with the permissions of the `old` one, and renames it unless `lastCheck` throws. */
export async function replaceFile(
  path: string,
  content: string | Buffer,
  old: fs.Stats | undefined,
  lastCheck: () => void,
): Promise<void> {
  // Not `join`, which would cancel a ".." against the link before it.
  const temporary = `${dirname(path)}/.ruby-hash-${crypto.randomUUID()}.tmp`;
  const discard = (): void => fs.rmSync(temporary, { force: true });
  const stopListening = onInterrupt(discard);
  let descriptor: number | undefined;
  try {
    descriptor = create(temporary, old ? 0o600 : 0o666);
    try {
      fs.writeFileSync(descriptor, content);
      if (old) copyPermissions(descriptor, old);
      // A signal is heard only while we wait.
      await promisify(fs.fsync)(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    lastCheck();
    fs.renameSync(temporary, path);
  } catch (error) {
    if (descriptor !== undefined) discard();
    throw error;
  } finally {
    stopListening();
  }
}
