import { isSinglePrefix, type PrefixRange } from '../net/prefix.js';
import { groupBy, isServed, keyOfRoute, matching, shapeOf, type Cell } from './update-cells.js';
import type { Condition, Entry, Ledger, Page } from './update-ledger.js';

/** One scenario, for observations that do not overlap. */
export interface Round {
  readonly scenario: Condition;
  /** The conditions that hold in it. */
  readonly conditions: readonly Condition[];
  readonly pages: ReadonlySet<Page>;
  /** Pages that were dealt with earlier in this scenario, and must not be disturbed. */
  readonly finished: ReadonlySet<Page>;
  readonly cells: readonly Cell[];
}

/** Whether a pattern in the old entry at that position selects the router. */
export type ByPattern = (index: number, router: string) => boolean;

/**
 * Edits the old entries that are wrong in the very scenario that they name, and returns the cells that then
 * still need an entry.
 */
export function mendEntries(ledger: Ledger, round: Round, byPattern: ByPattern): Cell[] {
  const tried = new Set<Entry>();
  for (;;) {
    const wrong = round.cells.filter((cell) => !isServed(cell, matching(cell, round.conditions)));
    const deciding = (cell: Cell): Entry | undefined => matching(cell, round.conditions)[0];
    const faulty = new Set<Entry>();
    for (const cell of wrong) {
      const entry = deciding(cell);
      if (entry?.index === undefined || entry.when !== round.scenario || tried.has(entry)) continue;
      if (!isServed(cell, [entry], false)) faulty.add(entry);
    }
    if (faulty.size === 0) return wrong;
    for (const [entry, cells] of groupBy(round.cells, deciding)) {
      if (!entry || !faulty.has(entry)) continue;
      tried.add(entry);
      mend(ledger, round, entry, cells, byPattern);
    }
  }
}

/** Never takes a cell from the entry that it is right about. Wrong ones that remain get an entry before it. */
function mend(
  ledger: Ledger,
  round: Round,
  entry: Entry,
  cells: readonly Cell[],
  byPattern: ByPattern,
): void {
  const pagesOf = new Map(entry.prefixes.map((range) => [range, ledger.pagesIn(range)]));
  const isPinned = (range: PrefixRange): boolean =>
    (pagesOf.get(range) ?? []).some((page) =>
      isSinglePrefix(range) ? !round.pages.has(page) : round.finished.has(page),
    );
  const pinned = entry.prefixes.some(isPinned);

  let right = new Set(cells.filter((cell) => isServed(cell, [entry], false)));
  const rewrite = right.size === 0 && !pinned;
  if (rewrite) {
    const needy = cells.filter(
      (cell) =>
        !isServed(
          cell,
          matching(cell, round.conditions).filter((other) => other !== entry),
          true,
        ),
    );
    const [largest] = [...groupBy(needy, ({ wanted }) => keyOfRoute(wanted)).values()].sort(
      (a, b) => b.length - a.length,
    );
    if (!largest) return ledger.change(entry, [], []);
    entry.written = largest[0].wanted;
    entry.route = shapeOf(entry.written);
    right = new Set(largest);
  }

  const wrong = cells.filter((cell) => !right.has(cell));
  for (const cell of wrong) cell.source = entry;
  const rightRouters = new Set([...right].map(({ router }) => router));
  const canLeave = (router: string): boolean =>
    !pinned && !rightRouters.has(router) && (rewrite || !byPattern(entry.index ?? -1, router));
  const leaving = new Set(wrong.map(({ router }) => router).filter(canLeave));

  const rightPages = new Set([...right].map(({ page }) => page));
  const wrongPages = new Set(wrong.map(({ page }) => page));
  const stays = (range: PrefixRange): boolean => {
    const pages = pagesOf.get(range) ?? [];
    if (pages.length === 0) return !rewrite;
    return (
      isPinned(range) ||
      pages.some((page) => rightPages.has(page)) ||
      !pages.some((page) => wrongPages.has(page))
    );
  };
  ledger.change(
    entry,
    entry.routers.filter((router) => !leaving.has(router)),
    entry.prefixes.filter(stays),
  );
}
