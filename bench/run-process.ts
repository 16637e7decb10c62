import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';

export interface Run {
  /** Null if a signal ended it. */
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
  readonly seconds: number;
  /** Undefined where there is no /proc. */
  readonly peakMegabytes: number | undefined;
  readonly capped: boolean;
}

const POLL_MILLISECONDS = 20;

function peakMegabytesOf(pid: number | undefined): number | undefined {
  try {
    const kilobytes = /^VmHWM:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
    return kilobytes === undefined ? undefined : Number(kilobytes) / 1024;
  } catch {
    return undefined;
  }
}

/** Times a whole process, and kills it at the cap. Its memory is the kernel's high-water mark, read as it runs. */
export function runProcess(command: readonly string[], cwd: string, capSeconds: number): Promise<Run> {
  const [program = '', ...args] = command;
  return new Promise((resolve, reject) => {
    const start = performance.now();
    const child = spawn(program, args, { cwd, stdio: ['ignore', 'pipe', 'pipe'] });
    const output = { stdout: '', stderr: '' };
    child.stdout.setEncoding('utf8').on('data', (text: string) => (output.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text: string) => (output.stderr += text));
    let peakMegabytes: number | undefined;
    const watch = setInterval(() => {
      peakMegabytes = peakMegabytesOf(child.pid) ?? peakMegabytes;
      if (performance.now() - start > capSeconds * 1000) child.kill('SIGKILL');
    }, POLL_MILLISECONDS);
    child.on('error', reject);
    child.on('close', (status) => {
      clearInterval(watch);
      const seconds = (performance.now() - start) / 1000;
      resolve({ status, ...output, seconds, peakMegabytes, capped: child.killed });
    });
  });
}
