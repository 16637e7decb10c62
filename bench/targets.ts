import type { Measurement } from './measure.js';
import { BARE_Z3, UNIT } from './rows/reference-rows.js';

const UNIT_OVER_BARE_Z3 = 1.5;
const MEMORY_MEGABYTES = 2048;

export interface Judgement {
  readonly name: string;
  readonly actual: string;
  readonly target: string;
  readonly met: boolean;
}

export function secondsOf(name: string, measurements: readonly Measurement[]): number | undefined {
  const found = measurements.find(({ row }) => row.name === name);
  return found?.kind === 'measured' ? found.seconds : undefined;
}

/** The row's time against its target. T is held against the bare start of Z3, and all others against T. */
export function judgeTime(measurement: Measurement, all: readonly Measurement[]): Judgement | undefined {
  const { row } = measurement;
  const [limit, reference, unit] =
    row === UNIT ? [UNIT_OVER_BARE_Z3, BARE_Z3, '× bare'] : [row.target, UNIT, 'T'];
  if (limit === undefined) return undefined;
  const ratio = (secondsOf(row.name, all) ?? NaN) / (secondsOf(reference.name, all) ?? NaN);
  const actual = Number.isNaN(ratio) ? 'no figure' : `${ratio.toFixed(1)} ${unit}`;
  return { name: row.name, actual, target: `${limit} ${unit}`, met: ratio <= limit };
}

/** The largest peak of any run of routeproof, including those stopped at the cap. */
export function judgeMemory(measurements: readonly Measurement[]): Judgement {
  const [largest] = measurements
    .filter(({ row }) => row !== BARE_Z3 && row.series?.method !== 'native-z3')
    .flatMap((each) =>
      'seconds' in each && each.peakMegabytes ? { name: each.row.name, peak: each.peakMegabytes } : [],
    )
    .sort((a, b) => b.peak - a.peak);
  return {
    name: 'peak memory',
    actual: largest ? `${Math.round(largest.peak)} MB (${largest.name})` : 'no figure',
    target: `${MEMORY_MEGABYTES} MB`,
    met: largest !== undefined && largest.peak <= MEMORY_MEGABYTES,
  };
}
