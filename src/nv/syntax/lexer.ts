import { LIMITS } from '../limits.js';
import { ARITIES } from './ast.js';
import { fail, type Place, type Source } from './source.js';

const KEYWORDS = new Set([
  ...'let in if then else fun match with true false None Some union inter minus _'.split(' '),
  ...'type symbolic require assert solution include'.split(' '),
  ...Object.keys(ARITIES),
]);
/** Longest first. */
const SYMBOLS = '|-> -> && || <= >= | ! , ~ + - & = < > ; : ( ) [ ] { } . /'.split(' ');
const SYMBOLS_BY_START = new Map(
  SYMBOLS.map((first) => [first.charCodeAt(0), SYMBOLS.filter((symbol) => symbol[0] === first[0])]),
);
const SIZED_OPERATORS = new Set(['+', '-', '&', '<', '<=', '>', '>=']);
const COMMENT_MARK = /\(\*|\*\)/g;
const NO_BREAK_SPACE = 0xa0;
export const DEFAULT_WIDTH = 32;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
const isNamePart = (code: number): boolean => isLetter(code) || isDigit(code) || code === 39;
const isSpace = (code: number): boolean =>
  code === 32 || (code >= 9 && code <= 13) || code === NO_BREAK_SPACE;

/** A cursor over the tokens of one file. Its fields describe the current token. */
export class Lexer {
  /** A keyword, a symbol, or one of `<name>`, `<int>`, `<node>`, `<string>` and `<end>`. */
  token = '';
  text = '';
  value = 0;
  width: number | 'node' = DEFAULT_WIDTH;
  start = 0;
  previousEnd = 0;
  private end = 0;
  private depth = 0;

  constructor(readonly source: Source) {
    this.advance();
  }

  get place(): Place {
    return { source: this.source, offset: this.start };
  }

  is(token: string): boolean {
    return this.token === token;
  }

  accept(token: string): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  expect(token: string, description = `"${token}"`): void {
    if (!this.accept(token)) this.unexpected(description);
  }

  name(): string {
    const { text } = this;
    this.expect('<name>', 'a name');
    return text;
  }

  unexpected(expected: string): never {
    if (this.is('<end>')) {
      fail(
        { source: this.source, offset: this.previousEnd },
        `Expected ${expected}, but the file ends here.`,
      );
    }
    fail(
      this.place,
      `Expected ${expected}, but found "${this.source.text.slice(this.start, this.end).slice(0, 40)}".`,
    );
  }

  /** The token after the current one. */
  peek(): string {
    const { start, previousEnd } = this;
    this.advance();
    const { token } = this;
    this.resumeAt(start);
    this.previousEnd = previousEnd;
    return token;
  }

  resumeAt(offset: number): void {
    this.end = offset;
    this.advance();
  }

  nested<T>(parse: (lexer: Lexer) => T): T {
    if (++this.depth > LIMITS.nesting)
      fail(this.place, `This nests deeper than the limit of ${LIMITS.nesting} levels.`);
    const result = parse(this);
    this.depth--;
    return result;
  }

  advance(): void {
    const { text } = this.source;
    this.previousEnd = this.end;
    this.start = this.end = this.skipBlanks(this.end);
    this.width = DEFAULT_WIDTH;
    const code = text.charCodeAt(this.start);
    if (this.start >= text.length) this.token = '<end>';
    else if (isLetter(code)) this.scanName();
    else if (isDigit(code)) this.scanNumber();
    else if (text[this.start] === '"') this.scanString();
    else this.scanSymbol(code);
  }

  private skipBlanks(offset: number): number {
    const { text } = this.source;
    for (;;) {
      while (isSpace(text.charCodeAt(offset))) offset++;
      if (text[offset] !== '(' || text[offset + 1] !== '*') return offset;
      COMMENT_MARK.lastIndex = offset + 2;
      for (let open = 1; open > 0;) {
        const mark = COMMENT_MARK.exec(text);
        if (!mark) fail({ source: this.source, offset }, 'This comment is never closed with "*)".');
        open += mark[0] === '(*' ? 1 : -1;
      }
      offset = COMMENT_MARK.lastIndex;
    }
  }

  private scanName(): void {
    const { text } = this.source;
    while (isNamePart(text.charCodeAt(this.end))) this.end++;
    this.text = text.slice(this.start, this.end);
    this.token = KEYWORDS.has(this.text) ? this.text : '<name>';
  }

  private scanDigits(): number {
    const { text } = this.source;
    let value = 0;
    while (isDigit(text.charCodeAt(this.end))) value = value * 10 + (text.charCodeAt(this.end++) - 48);
    if (!Number.isSafeInteger(value)) fail(this.place, 'This number is past the limit of 2^53 - 1.');
    return value;
  }

  private scanWidth(): void {
    const { text } = this.source;
    if (text[this.end] !== 'u' || !isDigit(text.charCodeAt(this.end + 1))) return;
    this.end++;
    this.width = this.scanDigits();
    if (this.width < 1 || this.width > 64) fail(this.place, 'A width must be from 1 to 64 bits.');
  }

  private acceptNodeSuffix(): boolean {
    const { text } = this.source;
    if (text[this.end] !== 'n' || isNamePart(text.charCodeAt(this.end + 1))) return false;
    this.end++;
    return true;
  }

  private scanNumber(): void {
    this.value = this.scanDigits();
    this.token = this.acceptNodeSuffix() ? '<node>' : '<int>';
    if (this.token === '<int>') this.scanWidth();
    if (isLetter(this.source.text.charCodeAt(this.end))) {
      fail(this.place, 'A number is written as 5, 5u8 (with a width) or 5n (a node).');
    }
  }

  private scanString(): void {
    const close = this.source.text.indexOf('"', this.start + 1);
    this.text = this.source.text.slice(this.start + 1, close);
    if (close < 0 || this.text.includes('\n')) fail(this.place, 'This quote is never closed.');
    this.end = close + 1;
    this.token = '<string>';
  }

  private scanSymbol(code: number): void {
    const { text } = this.source;
    const symbol = SYMBOLS_BY_START.get(code)?.find((candidate) => text.startsWith(candidate, this.start));
    if (symbol === undefined) {
      const point = text.codePointAt(this.start) ?? code;
      const hex = point.toString(16).toUpperCase().padStart(4, '0');
      fail(
        this.place,
        `The character ${JSON.stringify(String.fromCodePoint(point))} (U+${hex}) is not part of NV.`,
      );
    }
    this.token = symbol;
    this.end += symbol.length;
    if (!SIZED_OPERATORS.has(symbol)) return;
    if ('<>'.includes(symbol.charAt(0)) && this.acceptNodeSuffix()) this.width = 'node';
    else this.scanWidth();
  }
}
