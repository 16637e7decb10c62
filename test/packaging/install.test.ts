import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, it } from 'vitest';

const sandbox = mkdtempSync(join(tmpdir(), 'routeproof-install-'));
const repository = join(sandbox, 'repository');
const example = join(sandbox, 'fattree4');

// Offline with an empty cache, any attempt to fetch another package fails.
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|GIT_|NODE_)/i.test(name))),
  npm_config_cache: join(sandbox, 'cache'),
  npm_config_offline: 'true',
  npm_config_audit: 'false',
  npm_config_update_notifier: 'false',
};

async function run(cwd: string, program: string, ...args: string[]) {
  return (await promisify(execFile)(program, args, { cwd, env })).stdout;
}

async function expectToProveExample(command: string) {
  const report = JSON.parse(await run(example, command, 'check', '--format', 'json'));
  expect(report.verdict).toBe('pass');
  expect(report.fragments.map(({ status }: any) => status)).toEqual(Array(5).fill('proved'));
  expect(report.statistics.queries).toBeGreaterThan(0);
}

beforeAll(() => {
  for (const path of [
    'package.json',
    'package-lock.json',
    '.gitattributes',
    '.gitignore',
    'LICENSE',
    'schemas',
    'src',
  ]) {
    cpSync(path, join(repository, path), { recursive: true });
  }
  cpSync(process.env.ROUTEPROOF_DIST ?? 'dist', join(repository, 'dist'), { recursive: true });
  cpSync('examples/fattree4', example, { recursive: true });
});

afterAll(() => rmSync(sandbox, { recursive: true, force: true }));

it('installs from npm pack, as a command and as a typed library', async () => {
  const app = join(sandbox, 'app');
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
  const tarball = (await run(repository, 'npm', 'pack', '--silent')).trim();
  await run(app, 'npm', 'install', join(repository, tarball));
  expect(readdirSync(join(app, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'routeproof',
  ]);
  expect(readdirSync(join(app, 'node_modules/routeproof')).sort()).toEqual([
    'LICENSE',
    'dist',
    'package.json',
    'schemas',
  ]);
  expect(readFileSync(join(app, 'node_modules/routeproof/dist/licenses.txt'), 'utf8')).toMatch(
    /^yaml [^]*^z3-solver [^]*Microsoft[^]*^zod /m,
  );
  await expectToProveExample(join(app, 'node_modules/.bin/routeproof'));

  writeFileSync(
    join(app, 'use.ts'),
    `import { check, type Report } from 'routeproof';
     const report: Report = await check({ path: ${JSON.stringify(example)} });
     // @ts-expect-error A verdict is not a number, so the types are not "any".
     const verdict: number = report.verdict;
     console.log(verdict);`,
  );
  const tsc = resolve('node_modules/typescript/bin/tsc');
  await run(
    app,
    process.execPath,
    tsc,
    '--strict',
    '--module',
    'nodenext',
    '--skipDefaultLibCheck',
    'use.ts',
  );
  expect(await run(app, process.execPath, 'use.js')).toBe('pass\n');
});

// A script named "build" or "prepare" fails this: npm would fetch every development dependency first, and a
// global install would end as a link to a deleted clone. That is why the script is named "bundle".
it('installs globally from a git URL', async () => {
  const git = (...args: string[]) =>
    run(repository, 'git', '-c', 'core.compression=0', '-c', 'user.name=test', '-c', 'user.email=', ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-gpg-sign', '--no-verify', '--message', 'Release');
  const prefix = join(sandbox, 'global');
  await run(sandbox, 'npm', 'install', '--global', '--prefix', prefix, `git+${pathToFileURL(repository)}`);
  await expectToProveExample(join(prefix, 'bin/routeproof'));
});
