import type { TypeSyntax } from './ast.js';
import type { Lexer } from './lexer.js';
import { commaSeparated, labelled } from './parse-common.js';

export function parseType(lexer: Lexer): TypeSyntax {
  const from = lexer.nested(simpleType);
  return lexer.accept('->') ? { kind: 'function', at: from.at, from, to: lexer.nested(parseType) } : from;
}

function simpleType(lexer: Lexer): TypeSyntax {
  const at = lexer.place;
  if (lexer.accept('(')) {
    const items = commaSeparated(lexer, parseType);
    lexer.expect(')');
    return items.length === 1 ? items[0] : { kind: 'tuple', at, items };
  }
  if (lexer.accept('{')) {
    const fields = labelled(lexer, ':', parseType);
    lexer.expect('}');
    return { kind: 'record', at, fields };
  }
  if (!lexer.is('<name>')) lexer.unexpected('a type');
  const name = lexer.name();
  if (name !== 'option' && name !== 'set' && name !== 'dict') return { kind: 'name', at, name };
  lexer.expect('[');
  const first = parseType(lexer);
  if (name === 'dict') lexer.expect(',');
  const value: TypeSyntax = name === 'dict' ? parseType(lexer) : { kind: 'name', at, name: 'bool' };
  lexer.expect(']');
  return name === 'option' ? { kind: 'option', at, item: first } : { kind: 'dict', at, key: first, value };
}
