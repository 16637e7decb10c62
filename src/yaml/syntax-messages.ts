import type { YAMLError } from 'yaml';
import type { SyntaxProblem } from './node.js';

const NEARBY = 400;

export function quoteStarHint(pattern: string): string {
  return ` An unquoted * starts an alias: write a pattern in quotes, as "${pattern}".`;
}

/** The library says which rule was broken; this says what the author probably did. */
export function describeSyntaxError(error: YAMLError, text: string): SyntaxProblem {
  const offset = Math.max(0, error.pos[0]);
  const before =
    text
      .slice(Math.max(0, offset - NEARBY), offset)
      .split('\n')
      .at(-1) ?? '';
  const line = before + (text.slice(offset, offset + NEARBY).split('\n')[0] ?? '');
  return {
    offset,
    message: likelyCause(error, line) ?? `Invalid YAML: ${error.message.replace(/\.$/, '')}.`,
  };
}

function likelyCause({ code, message }: YAMLError, line: string): string | undefined {
  if (code === 'TAB_AS_INDENT' || /^ *\t/.test(line))
    return 'YAML does not allow a tab as indentation. Use spaces.';
  if (/^(<{7}|={7}|>{7})( |$)/.test(line)) return 'This is a marker of an unresolved merge conflict.';
  if (/^ *\u00a0/.test(line)) return 'This line is indented with no-break spaces. Use ordinary ones.';
  if (code === 'BAD_ALIAS' && message.startsWith('Alias')) return `Invalid YAML.${quoteStarHint('*')}`;
  if (code === 'TAG_RESOLVE_FAILED')
    return `YAML tags are not supported (${message}). Quote text that starts with "!".`;
  if (code === 'BAD_DQ_ESCAPE') return `${message}. Write text with backslashes in single quotes.`;
  return undefined;
}
