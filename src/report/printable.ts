/** Characters that move the cursor, break the line, reorder it or cannot be seen. */
const UNPRINTABLE = /(?!\t)[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

/**
 * One line that a terminal only displays and a CI runner only logs. Runners obey `##[name]` anywhere in
 * a line, and `::name::` at its start.
 */
export function printable(text: string): string {
  return text
    .replace(UNPRINTABLE, unicodeEscape)
    .replace(/##(vso)?\[/gi, '##$1 [')
    .replace(/^(\s*):(?=:\s*[a-z].*::)/i, '$1: ');
}

/** JSON that is as harmless in a log as `printable` text, and parses to the same value. */
export function printableJson(value: unknown): string {
  const json = JSON.stringify(value, null, 2);
  return `${json.replace(/[\x7f-\x9f\p{Cf}\p{Zl}\p{Zp}]|#(?=#(?:vso)?\[)/giu, unicodeEscape)}\n`;
}

function unicodeEscape(character: string): string {
  return character
    .split('')
    .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .join('');
}
