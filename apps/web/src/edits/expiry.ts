import { type Flow, own, parseDuration, referencedParameters } from '@millrace/flow';

/** How long FlowFiles may stay. An expiration that cannot be read drops nothing. */
function lifetime(expiration: string | undefined): number {
  try {
    return (expiration && parseDuration(expiration)) || Infinity;
  } catch {
    return Infinity;
  }
}

/** The connections whose FlowFiles may expire sooner after a change. A parameter could hold any period. */
export function expiringSooner(before: Flow, after: Flow): string[] {
  return Object.entries(after.connections)
    .filter(([id, { expiration }]) => {
      const earlier = own(before.connections, id)?.expiration;
      if (expiration === undefined || expiration === earlier) return false;
      return referencedParameters(expiration).length > 0 || lifetime(expiration) < lifetime(earlier);
    })
    .map(([id]) => id);
}
