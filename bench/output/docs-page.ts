import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import type { CutComparison } from '../cut-sizes.js';
import type { Measurement } from '../measure.js';
import { judgeMemory, judgeTime } from '../targets.js';
import { cutSize, FIGURE_HEADINGS, figures, wallTime } from './cells.js';
import { plot } from './plot.js';

const START = '<!-- The benchmark writes from here. -->';
const END = '<!-- The benchmark writes up to here. -->';
const PLOT = 'performance.svg';

export interface Results {
  readonly measurements: readonly Measurement[];
  readonly cuts: readonly CutComparison[];
  readonly command: string;
  readonly capSeconds: number;
  readonly nativeZ3: string;
}

function hardware(): string {
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, ${memory} GB, ${type()}, Node ${process.versions.node}`;
}

function tableRow(measurement: Measurement, { measurements, cuts }: Results): string[] {
  const { name, title = name } = measurement.row;
  const baseline = (method: string): string => {
    const found = measurements.find(({ row }) => row.name === name.replace(/[^/]+$/, method));
    return found ? wallTime(found) : '';
  };
  const judgement = judgeTime(measurement, measurements);
  const cut = cuts.find((each) => each.name === name);
  return [
    title,
    ...figures(measurement),
    judgement
      ? `${judgement.actual}, at most ${judgement.target}: ${judgement.met ? 'met' : '**missed**'}`
      : '',
    baseline('monolithic'),
    baseline('native-z3'),
    cut ? `${cutSize(cut.ours)} / ${cutSize(cut.hmetis)}` : '',
  ];
}

function section(results: Results): string {
  const { measurements, command, capSeconds, nativeZ3 } = results;
  const headings = [
    'work',
    ...FIGURE_HEADINGS,
    'target',
    '`--monolithic`',
    'native Z3',
    'cut: ours / hMETIS',
  ];
  const table = [
    headings,
    headings.map((_, column) => (column === 0 ? '---' : '--:')),
    ...measurements.filter(({ row }) => row.title).map((each) => tableRow(each, results)),
  ];
  const memory = judgeMemory(measurements);
  return [
    `Measured by \`${command}\` on ${hardware()}, with native ${nativeZ3}.`,
    table.map((cells) => `| ${cells.join(' | ')} |`).join('\n'),
    `"Skipped" means that a smaller network already hit the cap of ${capSeconds} s. The highest peak memory of any ` +
      `row was ${memory.actual}, against a target of ${memory.target}: ${memory.met ? 'met' : '**missed**'}.`,
    `![Wall time against the number of routers, for each policy and cut](${PLOT})`,
  ].join('\n\n');
}

/** Replaces the measured part of the page, and its plot. */
export async function writeDocs(folder: string, results: Results): Promise<void> {
  const filepath = join(folder, 'performance.md');
  const page = readFileSync(filepath, 'utf8');
  const [start, end] = [page.indexOf(START), page.indexOf(END)];
  if (start < 0 || end < start) throw new Error(`${filepath} needs the lines ${START} and ${END}`);
  const text = [page.slice(0, start) + START, section(results), page.slice(end)].join('\n\n');
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
  writeFileSync(join(folder, PLOT), plot(results.measurements, results.capSeconds));
}
