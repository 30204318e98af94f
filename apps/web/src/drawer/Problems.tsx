import { problemSubject } from '@millrace/flow';
import { jumpToPath } from '../actions/jumping.ts';
import { ToneIcon } from '../controls/Callout.tsx';
import { problemKey } from '../document/problems.ts';
import { useDocument, useProblems } from '../document/store.ts';
import { FixButton } from '../forms/FixButton.tsx';
import { fullName } from '../groups/contents.ts';

export function Problems() {
  const flow = useDocument((state) => state.flow);
  const problems = useProblems().toSorted((a, b) => a.severity.localeCompare(b.severity));
  if (problems.length === 0) {
    return (
      <p className="empty">
        No problems. Whatever keeps a processor from starting, or looks like a trap, is listed here.
      </p>
    );
  }

  return (
    <ul className="rows" aria-label="Problems">
      {problems.map((problem) => {
        const subject = problemSubject(problem);
        return (
          <li key={problemKey(problem)}>
            <button type="button" className="row-main" onClick={() => jumpToPath(problem.path)}>
              <ToneIcon tone={problem.severity} />
              <span>
                <strong>{subject ? fullName(flow, subject) : (problem.path[1] ?? 'Flow')}</strong> {problem.message}
              </span>
            </button>
            <FixButton problem={problem} />
          </li>
        );
      })}
    </ul>
  );
}
