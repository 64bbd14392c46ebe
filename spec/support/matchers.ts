import { inspect } from "../../src";

expect.extend({
  /** Compares a value's Ruby form, which shows order, symbols and floats. */
  toPrint(value, expected) {
    const printed = inspect(value);
    return { pass: printed === expected, message: () => `Expected: ${expected}\nPrinted:  ${printed}` };
  },

  /** Like `toThrow`, but for exactly this class and the whole message. */
  toRaise(action, errorClass, message) {
    const expected = `Expected: ${errorClass.name}: ${message}`;
    try {
      action();
    } catch (error) {
      const pass = error.constructor === errorClass && error.message === message;
      return { pass, message: () => `${expected}\nThrown:   ${error}` };
    }
    return { pass: false, message: () => `${expected}\nNothing was thrown` };
  },
});
