import type { Task } from '../tasks/task.js';

/** Values that stand in the user's records only so that validators can judge them. */
export interface Candidates {
  readonly isIn: boolean;
  put(): void;
  takeBack(): void;
}

/** Those of all views, since views may share records. */
export const onTrial = new Set<Candidates>();

/** Runs `work` with the records as they are without any candidate, so that nothing keeps or tells of a refused value. */
export function withoutCandidates<R>(work: () => R): R {
  if (!onTrial.size) return work();
  const hidden = [...onTrial].filter(({ isIn }) => isIn);
  for (const candidates of hidden.toReversed()) candidates.takeBack();
  try {
    return work();
  } finally {
    for (const candidates of hidden) if (onTrial.has(candidates)) candidates.put();
  }
}

/** The same for every stretch of a task. */
export function* taskWithoutCandidates<R>(task: Task<R>): Task<R> {
  for (const next = () => task.next(); ; yield) {
    const step = withoutCandidates(next);
    if (step.done) return step.value;
  }
}
