import { startSearchServer } from '@millrace/servers';
import { SearchGate } from './search-gate.ts';

export interface DemoSearch extends AsyncDisposable {
  /** Where the sink is to write. */
  readonly url: string;
  /** Installs and starts the server in the background. */
  start(): void;
}

const rowsWait = 'Rows wait in the queue until then.';
const howToSupply = 'To use a server of your own, start again with: npm start -- --search-url http://HOST:9200';

/** A server that the user runs. */
export function givenSearch(url: string): DemoSearch {
  return { url, start() {}, async [Symbol.asyncDispose]() {} };
}

/** The demo's own OpenSearch, which has an address before it runs. */
export async function prepareSearch(dataFolder: string, report: (line: string) => void): Promise<DemoSearch> {
  const gate = await SearchGate.listen();
  const stopping = new AbortController();
  let life = Promise.resolve();

  async function live(): Promise<void> {
    const server = await startSearchServer({
      dataFolder,
      signal: stopping.signal,
      onProgress(step) {
        report(step);
        gate.close(step, rowsWait);
      },
    });
    gate.openTo(server.url);
    report('OpenSearch is ready, and rows are going into its index "users".');

    await server.ended;
    throw new Error('OpenSearch has ended.');
  }

  function explain(error: unknown): void {
    const cause = error instanceof Error ? error.message : String(error);
    gate.close('No search server: give one with --search-url', `${cause.split('\n')[0]} ${howToSupply}`);
    if (!stopping.signal.aborted) report(`There is no search server. ${cause}\n${howToSupply}`);
  }

  return {
    url: gate.url,

    start() {
      life = live().catch(explain);
    },

    async [Symbol.asyncDispose]() {
      stopping.abort();
      await gate[Symbol.asyncDispose]();
      await life;
    },
  };
}
