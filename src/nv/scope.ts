/** Local names, innermost first. */
export type Scope<T> = { readonly name: string; readonly value: T; readonly outer: Scope<T> } | undefined;

export function lookUp<T>(scope: Scope<T>, name: string): T | undefined {
  for (let entry = scope; entry; entry = entry.outer) if (entry.name === name) return entry.value;
  return undefined;
}

export function namesIn<T>(scope: Scope<T>): string[] {
  const names: string[] = [];
  for (let entry = scope; entry; entry = entry.outer) names.push(entry.name);
  return names;
}
