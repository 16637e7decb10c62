import type { Diagnostic, Notice } from '../input/diagnostics.js';
import { type Line, paragraphs, toned } from './lines.js';
import { printable } from './printable.js';
import { type PathOf, plainStyle } from './wording.js';

const EXCERPT_WIDTH = 120;

export function errorLines(errors: readonly Diagnostic[], pathOf: PathOf): Line[] {
  const style = plainStyle(pathOf);
  return paragraphs(
    errors.map((error) => {
      const column = error.column === undefined || error.line < 1 ? '' : `:${error.column}`;
      const heading = `${style.place(error)}${column}: error: ${style.prose(error.message)}`;
      return [toned('bold', heading), ...excerptLines(error)];
    }),
  );
}

/** The offending line, or the part of a long one around the column, with a caret beneath. */
export function excerptLines({ excerpt, line, column }: Diagnostic): string[] {
  if (excerpt === undefined) return [];
  const show = (text: string): string => printable(text.replaceAll('\t', ' '));
  const at = Math.max(0, (column ?? 1) - 1);
  const start = at < EXCERPT_WIDTH ? 0 : at - EXCERPT_WIDTH / 2;
  const end = start + EXCERPT_WIDTH;
  const opening = start > 0 ? '…' : '';
  const source = `  ${line} | ${opening}${show(excerpt.slice(start, end))}${excerpt.length > end ? '…' : ''}`;
  if (column === undefined || at > excerpt.length) return [source];
  const offset = opening.length + show(excerpt.slice(start, at)).length;
  return [source, `  ${' '.repeat(String(line).length)} | ${' '.repeat(offset)}^`];
}

export function noticeLines(notices: readonly Notice[], pathOf: PathOf): Line[] {
  const style = plainStyle(pathOf);
  return notices.map(({ level, message, location }) =>
    toned(
      level === 'warning' ? 'yellow' : 'dim',
      `${location ? `${style.place(location)}: ` : ''}${level}: ${style.prose(message)}`,
    ),
  );
}
