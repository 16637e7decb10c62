import { identity, type Value } from './value.js';

/** Two subjects that give the same answer are treated alike by the step of evaluation that asked. */
type Question = (subject: Value) => string;

interface Decision<T> {
  question?: Question;
  readonly answers: Map<string, Decision<T>>;
  result?: T;
}

/** The node or edge that a function is evaluated for. It notes all that the evaluation learns of it. */
export class Subject {
  constructor(
    private readonly value: Value,
    private note: ((question: Question) => void) | undefined,
  ) {}

  /** The caller may use of the result only what its question reveals. */
  ask(question: Question): Value {
    this.note?.(question);
    return this.value;
  }

  reveal(): Value {
    this.ask(identity);
    this.note = undefined;
    return this.value;
  }
}

export function revealed(value: Value | Subject): Value {
  return value instanceof Subject ? value.reveal() : value;
}

/**
 * Evaluates once for all the subjects that the program cannot tell apart, such as the edges whose `match`
 * arms have one body. The questions of earlier evaluations form a decision tree that the others just walk.
 */
export function oncePerCase<T extends object>(evaluate: (subject: Subject) => T): (subject: Value) => T {
  const root: Decision<T> = { answers: new Map() };
  return (value) => {
    let known: Decision<T> | undefined = root;
    while (known?.question) known = known.answers.get(known.question(value));
    if (known?.result) return known.result;

    let decision = root;
    const result = evaluate(
      new Subject(value, (question) => {
        const answer = (decision.question ??= question)(value);
        const next = decision.answers.get(answer) ?? { answers: new Map() };
        decision.answers.set(answer, next);
        decision = next;
      }),
    );
    return (decision.result = result);
  };
}
