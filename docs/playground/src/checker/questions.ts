// What the page may ask TypeScript's language service. A place is an offset into the code.

export interface Problem {
  from: number;
  to: number;
  line: number;
  message: string;
}

export interface Description {
  signature: string;
  comment: string;
  examples: string[];
}

export interface Suggestion {
  name: string;
  kind: string;
}

export interface Questions {
  problems(code: string): Problem[];
  completions(code: string, place: number): Suggestion[];
  describeCompletion(code: string, place: number, name: string): Description | undefined;
  describe(code: string, place: number): (Description & { from: number; to: number }) | undefined;
}

export interface Question<Name extends keyof Questions = keyof Questions> {
  name: Name;
  args: Parameters<Questions[Name]>;
}

/** The worker replies to each question in turn. */
export type Reply = { answer: unknown } | { failure: string };
