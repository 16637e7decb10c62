import { type Arm, bindsNames, type Expression } from './ast.js';
import type { Lexer } from './lexer.js';
import { parsePattern } from './parse-pattern.js';

/** How far ahead the end of a repeated body is sought. */
const LOOKAHEAD = 4_096;
const NEXT_ARM = /^\s*\|\s/;

/**
 * Generated programs have an arm for each edge, and few different bodies. A body whose text was seen before
 * in this `match` is not parsed again, and so is checked and evaluated once as well.
 */
export function parseArms(lexer: Lexer, parseBody: (lexer: Lexer) => Expression): Arm[] {
  const { text } = lexer.source;
  const arms: Arm[] = [];
  const bodies = new Map<string, Expression>();
  let separator: string | undefined;

  /** Skips a known body. That is safe only before another arm, which is where the known one ended too. */
  function repeatedBody(): Expression | undefined {
    if (separator === undefined) return undefined;
    const ahead = text.slice(lexer.start, lexer.start + LOOKAHEAD);
    const length = ahead.indexOf(separator);
    if (length < 0 || !NEXT_ARM.test(ahead.slice(length))) return undefined;
    const bodyText = ahead.slice(0, length).trimEnd();
    const body = bodies.get(bodyText);
    if (body) lexer.resumeAt(lexer.start + bodyText.length);
    return body;
  }

  do {
    const at = lexer.place;
    if (arms.length === 1) {
      const gap = text.slice(lexer.previousEnd, lexer.start + 1);
      separator = gap.includes('\n') ? gap.slice(gap.lastIndexOf('\n')) : undefined;
    }
    lexer.accept('|');
    const patterns = [parsePattern(lexer)];
    while (lexer.accept('|')) patterns.push(parsePattern(lexer));
    lexer.expect('->');
    const bodyStart = lexer.start;
    const shareable = !patterns.some(bindsNames);
    let body = shareable ? repeatedBody() : undefined;
    if (!body) {
      body = parseBody(lexer);
      if (shareable && lexer.is('|') && lexer.previousEnd - bodyStart <= LOOKAHEAD) {
        const bodyText = text.slice(bodyStart, lexer.previousEnd);
        body = bodies.get(bodyText) ?? body;
        bodies.set(bodyText, body);
      }
    }
    arms.push({ at, patterns, body, bodyStart, end: lexer.previousEnd });
  } while (lexer.is('|'));
  return arms;
}
