/** Prints each value as Ruby's `p` does. The playground provides it. */
declare function p(...values: unknown[]): void;
