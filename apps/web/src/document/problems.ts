import type { Problem } from '@millrace/flow';

/** The problems at a path or below it. */
export function problemsAt(problems: readonly Problem[], path: readonly string[]): Problem[] {
  return problems.filter((problem) => path.every((part, depth) => problem.path[depth] === part));
}

export function worstSeverity(problems: readonly Problem[]): Problem['severity'] | undefined {
  if (problems.length === 0) return undefined;
  return problems.some((problem) => problem.severity === 'error') ? 'error' : 'warning';
}

export function problemKey({ path, message }: Problem): string {
  return JSON.stringify([path, message]);
}
