import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
}

function noticeOf(folder: string): string {
  const read = (file: string): string =>
    readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim();
  const { name, version, license } = JSON.parse(read('package.json')) as Manifest;
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  if (files.length === 0 && !license) throw new Error(`${name} states no licence`);
  return [`${name} ${version} (${license ?? 'see below'})`, ...files.sort().map(read)].join('\n\n');
}

/** The licence texts of the packages in these folders. */
export function thirdPartyLicences(folders: Iterable<string>): string {
  const notices = [...new Set([...folders].map(noticeOf))].sort();
  return `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}
