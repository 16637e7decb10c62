import {
  ARITIES,
  type Binding,
  type Expression,
  type Operator,
  type Primitive,
  type TypeSyntax,
} from './ast.js';
import { DEFAULT_WIDTH, type Lexer } from './lexer.js';
import { parseArms } from './parse-arms.js';
import { commaSeparated, integer, labelled, nodeNumber } from './parse-common.js';
import { parsePattern } from './parse-pattern.js';
import { parseType } from './parse-type.js';
import { fail, type Place } from './source.js';

const COMPARISON = 1;
const PRECEDENCE = new Map(
  ['&& ||', '= < <= > >=', '+ - & union inter minus'].flatMap((operators, level) =>
    operators.split(' ').map((operator) => [operator, level] as const),
  ),
);
const ATOM_STARTS = new Set(['<name>', '<int>', '<node>', 'true', 'false', 'None', '(', '{']);
const PREFIX_LENGTH_WIDTH = 6;
/** `combine` takes up to four more arguments, which are hints for NV's own simulator. */
const COMBINE_HINTS = 4;

export function parseExpression(lexer: Lexer): Expression {
  return operators(lexer, 0);
}

function operators(lexer: Lexer, lowest: number): Expression {
  let left = lexer.nested(operand);
  for (;;) {
    const level = PRECEDENCE.get(lexer.token);
    if (level === undefined || level < lowest) return left;
    const { width } = lexer;
    const operator = lexer.token as Operator;
    lexer.advance();
    left = { kind: 'operator', at: left.at, operator, width, left, right: operators(lexer, level + 1) };
    if (level === COMPARISON && PRECEDENCE.get(lexer.token) === COMPARISON) {
      fail(lexer.place, 'Comparisons do not chain: add parentheses, or join them with "&&".');
    }
  }
}

function operand(lexer: Lexer): Expression {
  const at = lexer.place;
  if (lexer.is('let')) return letChain(lexer);
  if (lexer.accept('if')) return ifChain(lexer, at);
  if (lexer.accept('Some')) return { kind: 'some', at, item: lexer.nested(operand) };
  if (lexer.accept('!')) return { kind: 'not', at, item: lexer.nested(operand) };
  if (lexer.accept('fun')) {
    if (lexer.is('->')) lexer.unexpected('a parameter');
    return parseFunction(lexer, '->');
  }
  if (!lexer.accept('match')) return selections(lexer, application(lexer));
  const subject = parseExpression(lexer);
  lexer.expect('with');
  return { kind: 'match', at, subject, arms: parseArms(lexer, parseExpression) };
}

/** Any number of parameters, the separator, and the body. */
export function parseFunction(lexer: Lexer, separator: '=' | '->'): Expression {
  if (lexer.accept(separator)) return parseExpression(lexer);
  const at = lexer.place;
  const typed = lexer.accept('(');
  if (!lexer.is('<name>') && !lexer.is('_')) lexer.unexpected(`a parameter or "${separator}"`);
  const parameter = lexer.text;
  lexer.advance();
  let type: TypeSyntax | undefined;
  if (typed) {
    lexer.expect(':');
    type = parseType(lexer);
    lexer.expect(')');
  }
  const bodyStart = lexer.is(separator) ? lexer.start + separator.length : undefined;
  const body = lexer.nested(() => parseFunction(lexer, separator));
  return { kind: 'function', at, parameter, type, body, bodyStart };
}

function letChain(lexer: Lexer): Expression {
  const at = lexer.place;
  const bindings: Binding[] = [];
  while (lexer.accept('let')) {
    const pattern = parsePattern(lexer);
    if (pattern.kind !== 'name') lexer.expect('=');
    const value = pattern.kind === 'name' ? parseFunction(lexer, '=') : parseExpression(lexer);
    bindings.push({ pattern, value });
    lexer.expect('in');
  }
  return { kind: 'let', at, bindings, body: parseExpression(lexer) };
}

function ifChain(lexer: Lexer, at: Place): Expression {
  const branches: [Expression, Expression][] = [];
  do {
    const condition = parseExpression(lexer);
    lexer.expect('then');
    branches.push([condition, parseExpression(lexer)]);
    lexer.expect('else');
  } while (lexer.accept('if'));
  return { kind: 'if', at, branches, otherwise: parseExpression(lexer) };
}

function application(lexer: Lexer): Expression {
  const at = lexer.place;
  if (!Object.hasOwn(ARITIES, lexer.token)) {
    const callee = atom(lexer);
    return ATOM_STARTS.has(lexer.token) ? { kind: 'call', at, callee, args: atoms(lexer) } : callee;
  }
  const name = lexer.token as Primitive;
  lexer.advance();
  const args = atoms(lexer);
  const arity = ARITIES[name];
  if (args.length < arity || args.length > arity + (name === 'combine' ? COMBINE_HINTS : 0)) {
    fail(at, `"${name}" takes ${arity} argument${arity === 1 ? '' : 's'}, and has ${args.length} here.`);
  }
  return { kind: 'primitive', at, name, args: args.slice(0, arity) };
}

function atoms(lexer: Lexer): Expression[] {
  const args: Expression[] = [];
  while (ATOM_STARTS.has(lexer.token)) args.push(atom(lexer));
  return args;
}

function selections(lexer: Lexer, target: Expression): Expression {
  const { at } = target;
  let updates: [Expression, Expression][] | undefined;
  for (;;) {
    if (lexer.accept('.')) {
      target = { kind: 'field', at, record: target, label: lexer.name() };
      updates = undefined;
    } else if (lexer.accept('[')) {
      const key = parseExpression(lexer);
      if (lexer.accept(':')) {
        lexer.expect('=');
        if (!updates) target = { kind: 'set', at, dict: target, entries: (updates = []) };
        updates.push([key, parseExpression(lexer)]);
      } else {
        target = { kind: 'get', at, dict: target, key };
        updates = undefined;
      }
      lexer.expect(']');
    } else return target;
  }
}

function atom(lexer: Lexer): Expression {
  const at = lexer.place;
  if (lexer.is('<name>')) {
    const name: Expression = { kind: 'name', at, name: lexer.name() };
    return lexer.accept('.') ? { kind: 'field', at, record: name, label: lexer.name() } : name;
  }
  if (lexer.is('<int>') || lexer.is('<node>')) return numeral(lexer, at);
  if (lexer.accept('true')) return { kind: 'bool', at, value: true };
  if (lexer.accept('false')) return { kind: 'bool', at, value: false };
  if (lexer.accept('None')) return { kind: 'none', at };
  if (lexer.accept('{')) {
    const braced = insideBraces(lexer, at);
    lexer.expect('}');
    return braced;
  }
  lexer.expect('(', 'an expression');
  const items = commaSeparated(lexer, parseExpression);
  const item: Expression = items.length === 1 ? items[0] : { kind: 'tuple', at, items };
  const type = lexer.accept(':') ? parseType(lexer) : undefined;
  lexer.expect(')');
  return type ? { kind: 'typed', at, item, type } : item;
}

/** An integer, node, edge, address or prefix. */
function numeral(lexer: Lexer, at: Place): Expression {
  const first: Expression = lexer.is('<node>')
    ? { kind: 'node', at, value: nodeNumber(lexer) }
    : { at, ...integer(lexer) };
  if (lexer.accept('~')) return { kind: 'edge', at, from: first.value, to: nodeNumber(lexer) };
  if (first.kind === 'node' || !lexer.is('.')) return first;
  const bytes = [first.value];
  while (lexer.accept('.')) bytes.push(integer(lexer).value);
  if (bytes.length !== 4 || bytes.some((byte) => byte > 255))
    fail(at, 'An address is four numbers from 0 to 255.');
  const value = bytes.reduce((high, byte) => high * 256 + byte);
  const address: Expression = { kind: 'int', at, value, width: DEFAULT_WIDTH };
  if (!lexer.accept('/')) return address;
  const length = integer(lexer).value;
  if (length > 32) fail(at, 'A prefix length is from 0 to 32.');
  return {
    kind: 'tuple',
    at,
    items: [address, { kind: 'int', at, value: length, width: PREFIX_LENGTH_WIDTH }],
  };
}

/** A record, an updated record, a set or a dictionary. */
function insideBraces(lexer: Lexer, at: Place): Expression {
  const dictionary = (rest: Expression, entries: [Expression, Expression][]): Expression => ({
    kind: 'set',
    at,
    dict: { kind: 'primitive', at, name: 'createDict', args: [rest] },
    entries,
  });
  const set = (members: Expression[]): Expression =>
    dictionary(
      { kind: 'bool', at, value: false },
      members.map((member) => [member, { kind: 'bool', at, value: true }]),
    );

  if (lexer.is('}')) return set([]);
  if (lexer.is('<name>') && lexer.peek() === '=') {
    return { kind: 'record', at, fields: labelled(lexer, '=', parseExpression) };
  }
  const entries: [Expression, Expression][] = [];
  while (!lexer.accept('_')) {
    if (lexer.is('}')) lexer.unexpected('the value of all other keys, as "_ |-> value"');
    const key = parseExpression(lexer);
    if (entries.length === 0 && lexer.accept('with')) {
      return { kind: 'record', at, base: key, fields: labelled(lexer, '=', parseExpression) };
    }
    if (entries.length === 0 && !lexer.is('|->')) {
      return set(lexer.accept(',') ? [key, ...commaSeparated(lexer, parseExpression)] : [key]);
    }
    lexer.expect('|->');
    entries.push([key, parseExpression(lexer)]);
    if (!lexer.is('}')) lexer.expect(';');
  }
  lexer.expect('|->');
  const rest = parseExpression(lexer);
  lexer.accept(';');
  return dictionary(rest, entries);
}
