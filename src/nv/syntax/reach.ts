import type { Definition, Expression } from './ast.js';
import type { Program } from './program.js';

export type LetDefinition = Extract<Definition, { kind: 'let' }>;

function childrenOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'bool':
    case 'int':
    case 'node':
    case 'none':
    case 'name':
    case 'edge':
      return [];
    case 'some':
    case 'not':
    case 'typed':
      return [expression.item];
    case 'tuple':
      return expression.items;
    case 'record':
      return [...(expression.base ? [expression.base] : []), ...expression.fields.values()];
    case 'field':
      return [expression.record];
    case 'get':
      return [expression.dict, expression.key];
    case 'set':
      return [expression.dict, ...expression.entries.flat()];
    case 'function':
      return [expression.body];
    case 'call':
      return [expression.callee, ...expression.args];
    case 'primitive':
      return expression.args;
    case 'let':
      return [...expression.bindings.map(({ value }) => value), expression.body];
    case 'if':
      return [...expression.branches.flat(), expression.otherwise];
    case 'match':
      return [expression.subject, ...expression.arms.map(({ body }) => body)];
    case 'operator':
      return [expression.left, expression.right];
  }
}

/** The expressions and top-level `let`s that some expressions may depend on. It goes by name, so it may find too many. */
export function reach(
  program: Program,
  roots: readonly Expression[],
): { expressions: Set<Expression>; definitions: Set<LetDefinition> } {
  const expressions = new Set(roots);
  const definitions = new Set<LetDefinition>();
  for (const expression of expressions) {
    for (const child of childrenOf(expression)) expressions.add(child);
    const definition = expression.kind === 'name' ? program.definitions.get(expression.name) : undefined;
    if (definition?.kind !== 'let') continue;
    definitions.add(definition);
    expressions.add(definition.value);
  }
  return { expressions, definitions };
}
