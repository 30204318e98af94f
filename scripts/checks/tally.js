import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { playwright } from '../setup/chromium.js';
import { announce, run } from '../setup/commands.js';

/** @typedef {{ passed: number, failed: number }} Counts */

/** Runs checks one after another, whatever each finds, and adds up their results. */
export class Tally {
  #passed = 0;
  #failed = 0;
  /** @type {string[]} */
  #failedSteps = [];

  /**
   * A check without tests of its own, such as the linter.
   *
   * @param {string} step
   * @param {string} program
   * @param {string[]} args
   */
  async check(step, program, args) {
    announce(step);
    this.#add(step, await run(program, args), { passed: 0, failed: 0 });
  }

  /**
   * @param {string} step
   * @param {string} project
   */
  vitest(step, project) {
    const reporters = ['--reporter=default', '--reporter=json'];
    return this.#runTests(
      step,
      (report) => run('vitest', ['run', `--project=${project}`, ...reporters, `--outputFile.json=${report}`]),
      (text) => {
        const { numPassedTests, numFailedTests } = JSON.parse(text);
        return { passed: numPassedTests, failed: numFailedTests };
      },
    );
  }

  /**
   * @param {string} step
   * @param {string} chromium
   */
  playwright(step, chromium) {
    return this.#runTests(
      step,
      (report) =>
        run(playwright, ['test', '-c', 'e2e', '--reporter=list,json'], {
          env: { MILLRACE_CHROMIUM: chromium, PLAYWRIGHT_JSON_OUTPUT_FILE: report },
        }),
      (text) => {
        const { expected, flaky, unexpected } = JSON.parse(text).stats;
        return { passed: expected + flaky, failed: unexpected };
      },
    );
  }

  /** Prints the totals, and gives the exit status. */
  finish() {
    console.log();
    for (const step of this.#failedSteps) console.log(`Failed: ${step}`);
    console.log(`${this.#passed} passed, ${this.#failed} failed`);
    return this.#failed === 0 ? 0 : 1;
  }

  /**
   * @param {string} step
   * @param {(reportFile: string) => Promise<number>} runner
   * @param {(report: string) => Counts} readCounts
   */
  async #runTests(step, runner, readCounts) {
    announce(step);
    const folder = mkdtempSync(join(tmpdir(), 'millrace-report-'));
    const report = join(folder, 'report.json');

    const status = await runner(report);
    this.#add(step, status, existsSync(report) ? readCounts(readFileSync(report, 'utf8')) : { passed: 0, failed: 1 });
    rmSync(folder, { recursive: true });
  }

  /**
   * @param {string} step
   * @param {number} status
   * @param {Counts} counts
   */
  #add(step, status, counts) {
    // A step can fail with no failing test, as when a test file does not load.
    const failed = Math.max(counts.failed, status === 0 ? 0 : 1);
    this.#passed += counts.passed;
    this.#failed += failed;
    if (failed > 0) this.#failedSteps.push(step);
  }
}
