import type { Pattern } from './ast.js';
import type { Lexer } from './lexer.js';
import { commaSeparated, integer, labelled, nodeNumber } from './parse-common.js';

export function parsePattern(lexer: Lexer): Pattern {
  const first = lexer.nested(simplePattern);
  if (!lexer.accept('~')) return first;
  return { kind: 'edge', at: first.at, items: [asNode(first), asNode(lexer.nested(simplePattern))] };
}

function asNode(pattern: Pattern): Pattern {
  return pattern.kind === 'int' ? { kind: 'node', at: pattern.at, value: pattern.value } : pattern;
}

function simplePattern(lexer: Lexer): Pattern {
  const at = lexer.place;
  if (lexer.is('<int>')) return { at, ...integer(lexer) };
  if (lexer.is('<node>')) return { kind: 'node', at, value: nodeNumber(lexer) };
  if (lexer.is('<name>')) return { kind: 'name', at, name: lexer.name() };
  if (lexer.accept('_')) return { kind: 'any', at };
  if (lexer.accept('true')) return { kind: 'bool', at, value: true };
  if (lexer.accept('false')) return { kind: 'bool', at, value: false };
  if (lexer.accept('None')) return { kind: 'none', at };
  if (lexer.accept('Some')) return { kind: 'some', at, item: parsePattern(lexer) };
  if (lexer.accept('{')) {
    const fields = labelled(lexer, '=', parsePattern);
    const open = lexer.accept('_');
    lexer.expect('}');
    return { kind: 'record', at, fields, open };
  }
  lexer.expect('(', 'a pattern');
  const items = commaSeparated(lexer, parsePattern);
  lexer.expect(')');
  return items.length === 1 ? items[0] : { kind: 'tuple', at, items };
}
