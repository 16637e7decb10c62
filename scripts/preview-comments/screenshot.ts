import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--hide-scrollbars',
  '--virtual-time-budget=5000',
  // Chromium does not start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** The page must set `data-height` on its body once it is drawn. */
export function screenshot(page: string, image: string, width: number): void {
  const profile = mkdtempSync(join(tmpdir(), 'routeproof-chromium-'));
  const chromium = (height: string, action: string): string =>
    execFileSync(
      process.env.CHROMIUM ?? 'chromium',
      [
        ...FLAGS,
        `--user-data-dir=${profile}`,
        `--window-size=${width},${height}`,
        action,
        pathToFileURL(page).href,
      ],
      { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'], timeout: 120_000, maxBuffer: 2 ** 26 },
    );
  try {
    const height = /data-height="(\d+)"/.exec(chromium('600', '--dump-dom'))?.[1];
    if (height === undefined) throw new Error(`${page} was not drawn`);
    chromium(height, `--screenshot=${image}`);
  } finally {
    rmSync(profile, { recursive: true, force: true });
  }
}
