const SEPARATOR = '\n\n';

/**
 * A document with a size limit. Its parts are declared in reading order and then offered text in order of
 * importance; a part takes a text whole or not at all.
 */
export class Page {
  private readonly parts: Map<unknown, string>;
  private room: number;

  constructor(parts: readonly unknown[], maxBytes: number) {
    this.parts = new Map(parts.map((part) => [part, '']));
    this.room = maxBytes;
  }

  /** Puts `text` in place of what the part holds, if there is room. */
  offer(part: unknown, text: string): boolean {
    const growth = cost(text) - cost(this.parts.get(part) ?? '');
    if (growth > this.room) return false;
    this.room -= growth;
    this.parts.set(part, text);
    return true;
  }

  toString(): string {
    const text = [...this.parts.values()].filter(Boolean).join(SEPARATOR);
    return text && `${text}\n`;
  }
}

function cost(text: string): number {
  return text === '' ? 0 : Buffer.byteLength(text) + SEPARATOR.length;
}
