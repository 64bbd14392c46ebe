// A random program on several hashes that are copies of each other. Each step runs on a hash and on its model.
import { RubyHash } from "../../src";
import { check, checkInvariants } from "./invariants";
import { hashAsKey, keyMakers } from "./keys";
import { ADDED, Model } from "./model";

class Interrupt extends Error {}

/** Sizes at which the storage changes its ways: exact arrays, scanning, and each growth of the index. */
const SEAMS = [0, 3, 5, 8, 9, 16, 17, 33, 65, 130];

export class Program {
  operations = 0;
  /** The names of the steps that ran, and of the rare events that they met. */
  seen = new Set();

  constructor(seed) {
    this.state = seed;
    this.places = [0, 1, 2].map(() => ({ hash: new RubyHash(), model: new Model(), cursors: [] }));
    const makers = keyMakers((hook) => this.meddle(hook));
    const few = [this.pick(makers), this.pick(makers), makers.at(-2)].slice(0, 1 + this.below(3));
    this.makers = this.below(2) ? makers : few;
    this.size = this.pick(SEAMS);
    /** What a key may do when it is asked: "nothing", "read" or "write". Either of the last may throw. */
    this.keysMay = "nothing";
    this.depth = 0;
    this.inKey = false;
  }

  below(limit) {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  key({ model }) {
    const other = this.pick(this.places);
    if (model.entries.length > 0 && this.below(3) === 0) return this.pick(model.entries);
    const isFlat = (entry) => !entry.name.startsWith("{");
    if (this.below(25) === 0 && !other.model.byIdentity && other.model.entries.every(isFlat)) {
      this.seen.add("a hash as a key");
      return hashAsKey(other.hash, other.model);
    }
    return this.pick(this.makers)(this.below(2 + Math.ceil((2 * this.size) / this.makers.length)));
  }

  run(steps) {
    for (let step = 0; step < steps; step++) {
      if (this.below(100) === 0) this.size = this.pick(SEAMS);
      try {
        this.step(this.pick(this.places), STEPS);
      } catch (error) {
        if (!(error instanceof Interrupt)) throw error;
      }
      for (const place of this.places) this.verify(place);
    }
  }

  step(place, steps) {
    const names = Object.keys(steps);
    const resize = place.model.entries.length < this.size ? "set" : "delete";
    const name = resize in steps && this.below(2) ? resize : this.pick(names);
    this.operations++;
    this.seen.add(name);
    const outer = this.place;
    this.place = place;
    this.depth++;
    try {
      steps[name](this, place);
    } finally {
      this.depth--;
      this.place = outer;
    }
  }

  verify({ hash, model }) {
    const pairs = hash.toArray();
    check(pairs.length === model.entries.length && hash.size === pairs.length, "the size differs");
    model.entries.forEach((entry, i) => checkPair(pairs[i], entry));
    const hashes = this.places.map((place) => place.hash);
    checkInvariants(hash, model.locks, hashes);
  }

  /** What a block does besides answering. */
  interfere(steps = STEPS) {
    if (this.depth > 2 || this.below(4) > 0) return;
    if (this.below(12) === 0) throw new Interrupt();
    const place = this.below(4) ? this.place : this.pick(this.places);
    this.keysMayDo("nothing", () => this.step(place, steps));
  }

  meddle(hook) {
    if (this.keysMay === "nothing" || this.inKey) return;
    this.seen.add(`${hook} may ${this.keysMay}`);
    this.inKey = true;
    try {
      this.interfere(this.keysMay === "write" ? FROM_A_KEY : READS);
    } finally {
      this.inKey = false;
    }
  }

  keysMayDo(what, action) {
    const outer = this.keysMay;
    this.keysMay = what;
    try {
      return action();
    } finally {
      this.keysMay = outer;
    }
  }

  /** Runs a call and then its model, which by then has seen all that the keys did. They must end alike. */
  compare(call, expected, keysMay = "write") {
    const ours = outcome(() => this.keysMayDo(keysMay, call));
    const theirs = outcome(expected);
    check(Object.is(ours, theirs), `got ${ours} where the model has ${theirs}`);
  }

  /** Runs a method that iterates, with a block that checks each entry and then calls `answer` with it. */
  iterate({ model }, call, answer) {
    const next = model.walker();
    model.locks++;
    try {
      call((key, value) => {
        const entry = next();
        checkPair([key, value], entry);
        this.interfere();
        return answer(entry);
      });
      check(next() === undefined, "an iteration ended early");
    } finally {
      model.locks--;
    }
  }

  /** Puts a new hash in the place of one that no block is iterating. */
  keep(hash, model) {
    const place = this.pick(this.places);
    this.verify({ hash, model });
    if (this.depth === 1) Object.assign(place, { hash, model, cursors: [] });
  }
}

function outcome(action) {
  try {
    return action();
  } catch (error) {
    if (!/during iteration$/.test(error.message)) throw error;
    return `error: ${error.message}`;
  }
}

function checkPair(pair, entry) {
  const isSame = pair && entry ? Object.is(pair[0], entry.key) && pair[1] === entry.value : !pair && !entry;
  check(isSame, `got the value ${pair?.[1]} where the model has ${entry?.name} => ${entry?.value}`);
}

function checkIdle(model, message) {
  if (model.locks > 0) throw new Error(message);
  model.additions++;
}

const READS = {
  get(program, place) {
    const key = program.key(place);
    program.compare(
      () => place.hash.get(key.key),
      () => place.model.find(key)?.value,
    );
  },
  dup(program, { hash, model }) {
    program.keep(hash.dup(), model.copy());
  },
  openCursor(_program, place) {
    place.cursors = [...place.cursors.slice(-2), { iterator: place.hash[Symbol.iterator]() }];
  },
  advanceCursor(program, { cursors, model }) {
    const cursor = program.pick(cursors);
    if (!cursor || cursor.isDone) return;
    cursor.next ??= model.walker();
    cursor.additions ??= model.additions;
    const pair = outcome(() => cursor.iterator.next().value);
    cursor.isDone = !Array.isArray(pair);
    if (cursor.additions === model.additions) checkPair(pair, cursor.next());
    else check(pair === `error: ${ADDED}`, "a cursor went on after an addition");
  },
};

const WRITES = {
  set(program, place) {
    const [key, value] = [program.key(place), program.below(1000)];
    program.compare(
      () => void place.hash.set(key.key, value),
      () => place.model.set(key, value),
    );
  },
  increment(program, place) {
    const key = program.key(place);
    program.compare(
      () => void place.hash.increment(key.key),
      () => place.model.set(key, (place.model.find(key)?.value ?? 0) + 1),
    );
  },
  delete(program, place) {
    const key = program.key(place);
    program.compare(
      () => place.hash.delete(key.key),
      () => place.model.delete(place.model.find(key)),
    );
  },
  shiftMany(program, { hash, model }) {
    for (let left = program.below(8) ? 1 : program.below(hash.size); left > 0; left--) {
      checkPair(hash.shift(), model.entries[0]);
      model.delete(model.entries[0]);
    }
  },
  clear(program, { hash, model }) {
    if (program.below(8) > 0) return;
    hash.clear();
    for (const entry of [...model.entries]) model.delete(entry);
  },
};

const REBUILDS = {
  rehash(program, { hash, model }) {
    program.compare(
      () => void hash.rehash(),
      () => checkIdle(model, "rehash during iteration"),
      "nothing",
    );
  },
  compareByIdentity(program, { hash, model }) {
    if (model.byIdentity || program.below(10) > 0) return;
    program.compare(
      () => void hash.compareByIdentity(),
      () => {
        checkIdle(model, "compare_by_identity during iteration");
        model.byIdentity = true;
      },
    );
  },
  replace(program, { hash, model }) {
    const other = program.pick(program.places);
    if (other.hash === hash) return;
    program.compare(
      () => void hash.replace(other.hash),
      () => {
        checkIdle(model, "can't replace hash during iteration");
        Object.assign(model, { entries: other.model.copy().entries, byIdentity: other.model.byIdentity });
      },
    );
  },
};

const WHOLE_HASH = {
  each(program, place) {
    program.iterate(
      place,
      (block) => place.hash.each(block),
      () => {},
    );
  },
  deleteIf(program, place) {
    const share = program.below(5);
    program.iterate(
      place,
      (block) => place.hash.deleteIf(block),
      (entry) => {
        const isUnwanted = program.below(5) < share;
        if (isUnwanted && !entry.isLive) program.seen.add("deleteIf of a deleted entry");
        if (isUnwanted) place.model.delete(entry);
        return isUnwanted;
      },
    );
  },
  select(program, { hash, model }) {
    const before = model.copy();
    const selected = hash.select((_key, value) => {
      program.interfere();
      return value % 4 > 0;
    });
    program.keep(selected, before.copy(before.entries.filter((entry) => entry.value % 4 > 0)));
  },
  transformValues(program, { hash, model }) {
    const expected = model.copy(model.entries.map((entry) => ({ ...entry, value: entry.value + 1 })));
    const transformed = hash.transformValues((value) => {
      program.interfere();
      return value + 1;
    });
    program.keep(transformed, expected);
  },
  except(program, place) {
    const keys = [program.key(place), program.key(place)];
    const expected = place.model.copy();
    for (const key of keys) expected.delete(expected.find(key));
    // It works on a copy, so the keys may write to the original.
    const rest = program.keysMayDo("write", () => place.hash.except(...keys.map(({ key }) => key)));
    program.keep(rest, expected);
  },
  merge(program, { hash, model }) {
    const other = program.pick(program.places);
    const expected = model.copy();
    for (const entry of other.model.entries)
      expected.set(entry, (expected.find(entry)?.value ?? 0) + entry.value);
    const sum = (_key, mine, theirs) => mine + theirs;
    program.keep(
      program.keysMayDo("read", () => hash.merge(other.hash, sum)),
      expected,
    );
  },
  from(program, { hash, model }) {
    const expected = new Model();
    for (const entry of model.entries) expected.set(entry, entry.value);
    program.keep(RubyHash.from(hash), expected);
  },
  equals(program, { hash, model }) {
    const other = program.pick(program.places);
    const isSame =
      model.entries.length === other.model.entries.length &&
      (model.entries.length === 0 || model.byIdentity === other.model.byIdentity) &&
      model.entries.every((entry) => other.model.find(entry)?.value === entry.value);
    program.compare(
      () => hash.equals(other.hash),
      () => isSame,
      "read",
    );
  },
};

const FROM_A_KEY = { ...READS, ...WRITES, ...REBUILDS };

export const STEPS = { ...READS, ...WRITES, ...REBUILDS, ...WHOLE_HASH };
