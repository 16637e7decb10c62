import { type PathOf, type Style } from './wording.js';
export type FileUrl = (file: string, line: number) => string;
export declare function markdownStyle(pathOf: PathOf, fileUrl: FileUrl | undefined): Style;
/** For the `summary` of `details`, where HTML is read and Markdown is not. */
export declare function summaryStyle(): Style;
export declare function link(label: string, url: string): string;
/** The fence is longer than any run of backticks inside, so nothing inside can close it. */
export declare function fenced(language: string, lines: readonly string[]): string;
/** A code block to read, as opposed to one that must be copied exactly. */
export declare function quoted(language: string, lines: readonly string[]): string;
/** Markdown is not read inside `summary`, so names in it must come from `summaryStyle`. */
export declare function details(summary: string, body: string): string;
export declare function table(header: readonly string[], rows: readonly (readonly string[])[]): string;
export declare function blocks(...parts: readonly (string | false | undefined)[]): string;
