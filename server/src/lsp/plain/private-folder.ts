import { lstatSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const PREFIX = 'jms-lens-previews-';
const SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 };

/** Another user may have put a folder or a link at any name in the temporary folder. */
function isOurs(folder: string): boolean {
  const stat = lstatSync(folder, { throwIfNoEntry: false });
  return stat?.isDirectory() === true && stat.uid === (process.getuid?.() ?? stat.uid);
}

function hasEnded(pid: number): boolean {
  try {
    // The signal 0 is not sent: it only asks whether the process is there.
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return error instanceof Error && 'code' in error && error.code === 'ESRCH';
  }
}

/** A server that is killed cannot clean up, so the next one does. */
function removeLeftovers(): void {
  for (const name of readdirSync(tmpdir())) {
    const pid = new RegExp(`^${PREFIX}(\\d+)-\\w{6}$`).exec(name)?.[1];
    const folder = join(tmpdir(), name);
    if (pid && isOurs(folder) && hasEnded(Number(pid))) rmSync(folder, { recursive: true, force: true });
  }
}

/** A temporary folder that only the user can read. It is made on first use, and goes with the server. */
export class PrivateFolder {
  private path: string | undefined;

  /** Writes a whole file in one step, so that an editor never reads half of it. */
  write(name: string, text: string): string {
    const folder = this.open();
    const [draft, file] = [join(folder, '.writing'), join(folder, name)];
    writeFileSync(draft, text, { mode: 0o600 });
    renameSync(draft, file);
    return file;
  }

  remove(name = ''): void {
    if (this.path && isOurs(this.path)) rmSync(join(this.path, name), { recursive: true, force: true });
  }

  private open(): string {
    // The system may have cleared its temporary folder meanwhile.
    if (this.path && isOurs(this.path)) return this.path;
    if (!this.path) {
      removeLeftovers();
      process.on('exit', () => this.remove());
      for (const [signal, number] of Object.entries(SIGNALS))
        process.on(signal, () => process.exit(128 + number));
    }
    return (this.path = mkdtempSync(join(tmpdir(), `${PREFIX}${process.pid}-`)));
  }
}
