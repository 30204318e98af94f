import { execFileSync } from 'node:child_process';

function livingProcesses() {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=', '-o', 'ppid=', '-o', 'stat=', '-o', 'comm='], {
    encoding: 'utf8',
  });
  return rows
    .trim()
    .split('\n')
    .map((row) => row.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith('Z'))
    .map(([pid, parent, , name]) => ({ pid: Number(pid), parent: Number(parent), name }));
}

export function descendantsOf(pid: number, all = livingProcesses()) {
  return all.filter(({ parent }) => parent === pid).flatMap((child) => [child, ...descendantsOf(child.pid, all)]);
}

export function survivorsOf(processes: { pid: number }[]) {
  return livingProcesses().filter((living) => processes.some(({ pid }) => pid === living.pid));
}
