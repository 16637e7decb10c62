import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { renderMarkdown } from '../../src/report/markdown.js';
import { fragmentGraph } from '../../src/report/mermaid.js';
import { CAUSE, everywhere, failing, finding, fragment, passing, PATCH, toHtml } from './fixtures.js';

const manyCauses = (length: number) =>
  Array.from({ length }, (_, n) => finding({ router: `é${n}`, cause: { ...CAUSE, line: n + 1 } }));

describe('the patch', () => {
  test('is one command that applies it when pasted into a shell', () => {
    const root = mkdtempSync(join(tmpdir(), 'routeproof-'));
    onTestFinished(() => rmSync(root, { recursive: true }));
    const comment = "# ask @noc about `$HOME` and 'quotes' ```\n";
    mkdirSync(join(root, 'net'));
    writeFileSync(join(root, 'net/interface.yaml'), `${comment}route: {as_path: [200006, 300007]}\n`);
    const [, command] = /^````diff\n([^]*?)^````$/m.exec(renderMarkdown(failing([finding()])))!;
    execFileSync('sh', ['-c', `git init -q && ${command}`], { cwd: root });
    expect(readFileSync(join(root, 'net/interface.yaml'), 'utf8')).toBe(
      `${comment}route: {as_path: [200099, 300007]}\n`,
    );
  });

  test.each([
    ['Markdown would change it', PATCH.diff.replaceAll(']}\n', ']}\r\n')],
    ['a shell would stop reading it early', `${PATCH.diff}PATCH\necho more\n`],
  ])('is not offered for pasting where %s', (_, diff) => {
    const patch = { ...PATCH, diff };
    const markdown = renderMarkdown(failing([finding()], { patch }));
    expect(markdown).not.toContain('git apply');
    expect(markdown).toContain('run `routeproof infer net`');
  });
});

describe('a size limit', () => {
  test('leaves a report that fits as it is', () => {
    const report = failing(manyCauses(3));
    expect(renderMarkdown(report, { maxBytes: 60_000, fullReportUrl: 'https://example.com' })).toBe(
      renderMarkdown(report),
    );
  });

  test('cuts whole findings, counts them, and links the full report', () => {
    const markdown = renderMarkdown(failing(manyCauses(900)), {
      maxBytes: 20_000,
      fullReportUrl: 'https://example.com/r',
    });
    const shown = markdown.match(/Caused by/g)!.length;
    expect(shown).toBeGreaterThan(10);
    expect(markdown.match(/6 hops/g)).toHaveLength(shown);
    expect(markdown).toContain(
      `${900 - shown} more findings did not fit here.** See [the full report](https://example.com/r)`,
    );
    expect(markdown).toContain(PATCH.diff);
  });

  test('is never passed, and never splits a patch or a block', () => {
    const diff = PATCH.diff + '+more é\n'.repeat(300);
    const reports = [failing(manyCauses(20), { patch: { ...PATCH, diff } }), everywhere('é'.repeat(90))];
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 15_000 }), fc.constantFrom(...reports), (maxBytes, report) => {
        const markdown = renderMarkdown(report, { maxBytes });
        expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(maxBytes);
        expect(markdown.includes(diff)).toBe(markdown.includes('diff --git'));
        expect(markdown.split('<details>').length).toBe(markdown.split('</details>').length);
        if (maxBytes > 30) expect(markdown).toMatch(/^### ❌ Fail/);
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  test('holds for 100,000 findings of one cause, and still shows the cause', () => {
    const findings = Array.from({ length: 100_000 }, (_, n) =>
      finding({ router: `r${n % 500}`, prefix: `p${Math.floor(n / 500)}`, cause: CAUSE }),
    );
    const markdown = renderMarkdown(failing(findings), { maxBytes: 60_000 });
    expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(60_000);
    expect(markdown).toContain('and 493 more for 200 prefixes');
    expect(markdown.match(/Caused by/g)).toHaveLength(1);
  });
});

test('findings that rest on assumptions are folded away unless there are no others', () => {
  const assumed = finding({ router: 'imagined', basis: 'assumptions' });
  const visible = (markdown: string): string => markdown.replace(/<details>[^]*<\/details>/, '');
  const both = renderMarkdown(failing([assumed, finding()]));
  expect(both).toContain('imagined');
  expect(visible(both)).not.toContain('imagined');
  expect(visible(renderMarkdown(failing([assumed])))).toContain('imagined');
});

test('lines are linked through fileUrl', () => {
  const markdown = renderMarkdown(failing([finding()]), {
    fileUrl: (file, line) => `https://h/a (b)/${file}#L${line}`,
  });
  expect(toHtml(markdown)).toContain(
    '<a href="https://h/a%20%28b%29/interface.yaml#L12"><code>interface.yaml:12</code></a>',
  );
});

describe('the graph', () => {
  test('draws each fragment with its status, and the spines above the pods', () => {
    const graph = fragmentGraph(failing([]).fragments);
    expect(graph).toContain('  f0["spines<br/>violated"]:::violated');
    expect(graph).toContain('  f4["pod3<br/>unchanged"]:::unchanged');
    expect(graph.filter((line) => line.includes('---'))).toEqual(
      [1, 2, 3, 4].map((pod) => `  f0 --- f${pod}`),
    );
    expect(renderMarkdown(passing())).toContain('```mermaid');
  });

  test('marks an unchanged fragment that has a knock-on effect', () => {
    const markdown = renderMarkdown(failing([finding(), finding({ fragment: 'pod1', knock_on: true })]));
    expect(markdown.match(/\w+<br\/>\w+, affected/g)).toEqual(['pod1<br/>unchanged, affected']);
  });

  test('stays small with 4,096 fragments, and names the violated one', () => {
    const ring = Array.from({ length: 4096 }, (_, n) =>
      fragment(`n${n}`, n === 3000 ? 'violated' : 'proved', [`n${(n + 1) % 4096}`, `n${(n + 4095) % 4096}`]),
    );
    const graph = fragmentGraph(ring).join('\n');
    expect(graph.length).toBeLessThan(1000);
    for (const label of ['n3000<br/>violated', 'n2999<br/>', '4,091 fragments<br/>proved']) {
      expect(graph).toContain(label);
    }
  });
});
