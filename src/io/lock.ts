import { readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { codeOf, UsageError } from '../model/errors.js';
import { writing } from './atomic-file.js';

/** A run on another machine shows that it is alive by touching its lock. One that has not for this long is dead. */
const STALE_AFTER_MS = 10 * 60_000;
const TOUCH_EVERY_MS = 60_000;

/** Keeps two runs from writing one folder at once. A lock left by a killed run is taken over. Returns its release. */
export function lock(file: string, folder: string): () => void {
  const take = (): void => writeFileSync(file, `${process.pid} ${hostname()}`, { flag: 'wx' });
  writing(folder, () => {
    try {
      take();
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
      if (isHeld(file))
        throw new UsageError(
          `${folder}: Another run is writing to it. Give each run its own folder, or remove ${file} if none is.`,
        );
      rmSync(file);
      take();
    }
  });
  const timer = setInterval(
    () => writing(file, () => utimesSync(file, new Date(), new Date())),
    TOUCH_EVERY_MS,
  ).unref();
  return () => {
    clearInterval(timer);
    rmSync(file, { force: true });
  };
}

function isHeld(file: string): boolean {
  const [pid, host] = readFileSync(file, 'utf8').split(' ');
  if (!host || Date.now() - statSync(file).mtimeMs > STALE_AFTER_MS) return false;
  if (host !== hostname()) return true;
  try {
    return process.kill(Number(pid), 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
