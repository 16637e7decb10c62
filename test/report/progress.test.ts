import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { progressReporter } from '../../src/report/progress.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function start(terminal: boolean) {
  const written: string[] = [];
  return { written, reporter: progressReporter((text) => written.push(text), terminal) };
}

test('a log gets nothing from a quick run, and a line every ten seconds from a slow one', () => {
  const { written, reporter } = start(false);
  reporter.update({ stage: 'fragments', done: 3, total: 21 });
  vi.advanceTimersByTime(9000);
  expect(written).toEqual([]);
  vi.advanceTimersByTime(12_000);
  reporter.finish();
  vi.advanceTimersByTime(60_000);
  expect(written).toEqual([10, 20].map((seconds) => `routeproof: Checking fragments 14% (${seconds} s)\n`));
});

test('a log gets lines during synchronous work, when no timer fires', () => {
  const { written, reporter } = start(false);
  vi.setSystemTime(Date.now() + 11_000);
  reporter.update({ stage: 'diagnosis', done: 0, total: 1 });
  expect(written).toEqual(['routeproof: Finding the cause (11 s)\n']);
});

test('a terminal gets one line, redrawn at a bounded rate and erased at the end', () => {
  const { written, reporter } = start(true);
  for (let done = 0; done <= 500; done++) reporter.update({ stage: 'fragments', done, total: 1000 });
  vi.advanceTimersByTime(100);
  reporter.finish();
  expect(written).toEqual([
    '\r\x1b[KChecking fragments ░░░░░░░░░░░░░░░░ 0% (0 s)',
    '\r\x1b[KChecking fragments ████████░░░░░░░░ 50% (0 s)',
    '\r\x1b[K',
  ]);
});
