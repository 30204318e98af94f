import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { Ordering } from '../../queues/ordering.ts';
import { openStore } from '../../storage/store.ts';
import { trimHistory, watchSpace } from '../../upkeep/chores.ts';
import { Compaction } from '../../upkeep/compaction.ts';
import { Repacking } from '../../upkeep/repacking.ts';
import { compare, listQueue } from './compare.ts';
import { InjectedFault } from './simulated-disk.ts';
import { processor, Work } from './work.ts';

const mostAtOnce = 4;

function isInjected(error) {
  return error instanceof InjectedFault || (error instanceof Error && isInjected(error.cause));
}

/** The store from one opening to its close, kill or power cut. */
export class Life {
  store;
  /** A sync has failed, so it must accept no more commits. */
  isBroken = false;

  #history;
  #disk;
  #running = 0;
  #isTidying = false;
  #hasFaults = false;
  #errors = [];
  /** The marks of commits, in the order in which they reached the database. */
  #written = [];
  #acknowledged = [];
  #inDoubt = [];

  constructor(history) {
    this.#history = history;
    this.#disk = history.disk;
    this.random = history.random;
    this.model = history.model;
    this.count = history.count;
  }

  /** Opens the store, compares it with the model, and starts this many pieces of work. */
  async live(pieces, ending) {
    try {
      const crashesEarly = ending !== 'restarts' && this.random.oneIn(10);
      this.#start(() => this.#open());
      await this.#stepWhile(() => this.#running > 0 && !(crashesEarly && this.random.oneIn(10)));

      if (this.#running > 0) this.count('crashes while opening');
      else await this.#work(pieces, ending === 'restarts' || this.random.oneIn(4));

      if (ending !== 'restarts') this.#disk.crash();
      await this.#stepWhile(() => this.#running > 0);
    } catch (error) {
      this.#disk.crash();
      throw error;
    } finally {
      await this.store?.close();
    }

    if (ending === 'restarts') this.#disk.afterClose();
    else if (ending === 'kills') this.#disk.afterKill();
    else this.#disk.afterPowerCut();
  }

  /** Tells the model what became of a commit. One that failed on a write must leave no trace. */
  async commit(commit, storeIt) {
    try {
      await storeIt();
    } catch (error) {
      if (!isInjected(error)) this.#errors.push(error);
      if (this.isBroken || this.#disk.isCrashed) this.#inDoubt.push(commit);
      else this.count('commits refused');
      throw error;
    }
    this.#acknowledged.push(commit);
    this.count('commits');
  }

  /** Commits that share a sync may be answered in any order. */
  #updateModel() {
    const inOrder = (commits) => commits.sort((a, b) => this.#written.indexOf(a.mark) - this.#written.indexOf(b.mark));
    for (const commit of inOrder(this.#acknowledged.splice(0))) this.model.apply(commit);
    this.model.inDoubt.push(...inOrder(this.#inDoubt.splice(0)));
    this.#learnClones();
  }

  async #open() {
    const { folder, segmentSize, checkpointPages } = this.#history;
    const onBroken = () => {
      this.isBroken = true;
    };
    this.store = await openStore({ folder, disk: this.#disk, segmentSize, onBroken });
    this.store.database.get(`PRAGMA wal_autocheckpoint = ${checkpointPages}`);
    this.store.queues.get('ranked').ordering = new Ordering(['PriorityAttributePrioritizer']);
    this.store.journal.onSynced = (error) => error && !isInjected(error) && this.#errors.push(error);
    this.#watchWrites(this.store);
  }

  async #work(pieces, comesToRest) {
    this.count('commits in doubt', this.model.inDoubt.length);
    this.count('of those, found whole', this.model.settleDoubts(this.store.state.of(processor)));
    await this.#compare();

    const tidy = this.#upkeep();
    this.#hasFaults = this.random.oneIn(2);
    for (let left = pieces; left > 0; left--) {
      this.#history.now += this.random.below(1000);
      this.#start(!this.#isTidying && this.random.oneIn(3) ? tidy : () => new Work(this).run());
      await this.#stepWhile(() => this.#running >= mostAtOnce || (this.#running > 0 && !this.random.oneIn(5)));
    }
    if (!comesToRest) return;

    await this.#stepWhile(() => this.#running > 0 || this.#disk.pending.length > 0);
    this.#hasFaults = false;
    if (!this.isBroken && pieces > 0) await this.#compare();
  }

  async #compare() {
    this.#start(() => compare(this.store, this.model, this.#history.caps));
    await this.#stepWhile(() => this.#running > 0 || this.#disk.pending.length > 0);
  }

  /** A clone gets its UUID in the commit. Its attributes and content are still compared. */
  #learnClones() {
    const clones = this.model.items.filter((item) => item.uuid === undefined);
    if (clones.length === 0) return;

    const known = new Set(this.model.items.map((item) => item.uuid));
    const fresh = listQueue(this.store, 'copies')
      .sort((a, b) => a.entry.arrival - b.entry.arrival || a.position - b.position)
      .map(({ layers, position }) => layers.uuid(position))
      .filter((uuid) => !known.has(uuid));
    for (const [index, clone] of clones.entries()) clone.uuid = fresh[index];
  }

  /** One round of the engine's chores, which run beside the work. */
  #upkeep() {
    const { store } = this;
    const repacking = new Repacking(store);
    const report = (_id, _level, message) => assert.ok(this.#disk.isCrashed, message);
    const compaction = new Compaction(store, { report });

    return async () => {
      this.#isTidying = true;
      try {
        await repacking.step(new AbortController().signal);
        if (await trimHistory(store, { provenance: this.#history.caps })) this.count('history trims');
        await compaction.step();
        await watchSpace(store);
      } finally {
        this.#isTidying = false;
      }
    };
  }

  /** Counts what the store really does, and fails some statements of its transactions, as a full disk would. */
  #watchWrites({ database }) {
    const run = database.run.bind(database);
    let marks: number | undefined;

    database.run = (sql, ...values) => {
      if (sql === 'BEGIN IMMEDIATE') marks = 0;
      else if (marks !== undefined && sql !== 'ROLLBACK' && this.#fails('database write', 300)) {
        throw new InjectedFault('The statement failed.');
      }

      if (sql.includes('INTO state') && values[1].startsWith('commit')) {
        this.#written.push(values[1]);
        marks++;
      }
      if (sql.startsWith('UPDATE blocks SET segment')) this.count('blocks compacted');
      if (sql.startsWith('UPDATE entries SET batch')) this.count('entries repacked');
      if (sql === 'COMMIT' && marks > 1) this.count('syncs shared by commits');
      if (sql === 'COMMIT' || sql === 'ROLLBACK') marks = undefined;
      return run(sql, ...values);
    };
  }

  #fails(kind, rarity) {
    const fails = this.#hasFaults && kind !== 'other' && this.random.oneIn(rarity);
    if (fails) this.count(`failed ${kind}s`);
    return fails;
  }

  #start(task) {
    this.#running++;
    task()
      .catch((error) => isInjected(error) || this.#errors.push(error))
      .finally(() => this.#running--);
  }

  /** Lets the disk finish one operation at a time, and the store do all that follows from it. */
  async #stepWhile(condition) {
    for (;;) {
      await setImmediate();
      if (this.#errors.length > 0) throw this.#errors[0];
      this.#updateModel();
      if (!condition()) return;

      assert.ok(this.#disk.pending.length > 0, 'The store waits for something that will never come.');
      this.#disk.finishOne((kind) => this.#fails(kind, kind === 'sync' ? 60 : 15));
    }
  }
}
