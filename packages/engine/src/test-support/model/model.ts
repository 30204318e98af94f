import { deadLettersId } from '@millrace/flow';

/** `ranked` has a prioritizer, and `copies` gets the clones of a fan-out. */
export const wireIds = ['plain', 'ranked', 'copies'];
export const queueIds = [...wireIds, deadLettersId];

const priorityOf = ({ attributes }) => Number(attributes.priority ?? 1000);
const heldUntil = ({ notBefore }) => (notBefore > Date.now() ? notBefore : 0);

/** What one transaction does. Its `mark` is a key that it sets in the state, which tells afterwards whether it is there. */
export class Commit {
  /** Items of the model. */
  leaving = [];
  /** Those that have a `place` go back to it. */
  arriving = [];
  state = new Map();

  constructor(mark) {
    this.mark = mark;
    this.state.set(mark, 'done');
  }
}

/** What the store should hold: a list of FlowFiles, each with its queue, attributes and content, and a map of state. */
export class Model {
  items = [];
  state = new Map();
  /** The items that some session has taken. */
  taken = new Set();
  /** Commits that a crash or a failed sync left without an answer. */
  inDoubt = [];
  /** Every content that provenance may show. */
  contents = new Set();
  #places = 0;
  #commits = 0;

  newCommit() {
    return new Commit(`commit ${++this.#commits}`);
  }

  apply({ leaving, arriving, state }) {
    this.items = this.items.filter((item) => !leaving.includes(item));
    for (const item of arriving) this.items.push({ ...item, place: item.place ?? ++this.#places });

    for (const [key, value] of state) {
      if (value === undefined) this.state.delete(key);
      else this.state.set(key, value);
    }
  }

  /** A commit in doubt whose mark is there must be there whole, and any other not at all. Returns how many were. */
  settleDoubts(storedState) {
    const kept = this.inDoubt.splice(0).filter(({ mark }) => storedState.has(mark));
    for (const commit of kept) this.apply(commit);
    return kept.length;
  }

  /** In the order in which they leave. */
  queue(id) {
    const rank = id === 'ranked' ? priorityOf : () => 0;
    return this.items
      .filter((item) => item.queue === id)
      .sort((a, b) => heldUntil(a) - heldUntil(b) || rank(a) - rank(b) || a.place - b.place);
  }

  ready(id) {
    return this.queue(id).filter((item) => heldUntil(item) === 0 && !this.taken.has(item));
  }
}
