import type { Lexer } from './lexer.js';
import { fail } from './source.js';

/** One or more items with commas between them. */
export function commaSeparated<T>(lexer: Lexer, parseItem: (lexer: Lexer) => T): [T, ...T[]] {
  const items: [T, ...T[]] = [parseItem(lexer)];
  while (lexer.accept(',')) items.push(parseItem(lexer));
  return items;
}

/** One or more of `label <separator> item;`, where the last semicolon is optional. */
export function labelled<T>(lexer: Lexer, separator: string, parseItem: (lexer: Lexer) => T): Map<string, T> {
  const fields = new Map<string, T>();
  do {
    const at = lexer.place;
    const label = lexer.name();
    if (fields.has(label)) fail(at, `The field "${label}" is given twice.`);
    lexer.expect(separator);
    fields.set(label, parseItem(lexer));
  } while (lexer.accept(';') && lexer.is('<name>'));
  return fields;
}

/** A literal wraps at its width. */
export function integer(lexer: Lexer): { kind: 'int'; value: number; width: number } {
  const { value } = lexer;
  const width = Number(lexer.width);
  lexer.expect('<int>', 'a number');
  return { kind: 'int', value: value % 2 ** width, width };
}

/** In an edge, a node may be written without its `n`. */
export function nodeNumber(lexer: Lexer): number {
  const { value } = lexer;
  if (!lexer.accept('<node>')) lexer.expect('<int>', 'a node');
  return value;
}
