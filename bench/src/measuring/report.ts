import { availableParallelism, cpus, totalmem } from 'node:os';
import type { Result, Spread } from './compare.ts';
import type { Goal } from './workload.ts';

export function describeMachine(): string {
  const cores = `${availableParallelism()} cores (${cpus()[0]?.model.trim()})`;
  return `${cores}, ${Math.round(totalmem() / 2 ** 30)} GB, ${process.platform} ${process.arch}, Node ${process.version}`;
}

export function formatResults(results: readonly Result[]): string {
  return formatTable(
    ['contender', 'rows a second', 'CPU seconds', 'peak MB'],
    results.map(({ name, rowsPerSecond, cpuSeconds, peakMegabytes }) => [
      name,
      formatSpread(rowsPerSecond, 0),
      formatSpread(cpuSeconds, 2),
      formatSpread(peakMegabytes, 0),
    ]),
  );
}

export function formatGoals(goals: readonly Goal[]): string {
  const rows = goals.map(({ wanted, measured, isMet }) => [wanted, measured, isMet ? 'met' : 'MISSED']);
  return formatTable(['goal', 'measured', 'verdict'], rows);
}

function formatSpread({ median, least, most }: Spread, decimals: number): string {
  const { format } = new Intl.NumberFormat('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  return `${format(median)} (${format(least)} to ${format(most)})`;
}

/** In Markdown, so that it can be pasted into docs/performance.md. */
function formatTable(header: string[], rows: string[][]): string {
  const widths = header.map((title, column) => Math.max(title.length, ...rows.map((row) => row[column]?.length ?? 0)));
  return [header, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`)
    .join('\n');
}
