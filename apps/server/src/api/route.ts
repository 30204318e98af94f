import { EngineError } from '@millrace/engine';
import type { Example } from '@millrace/flow';
import { z } from 'zod';
import type { Project } from '../project/project.ts';

export interface ApiContext {
  project: Project;
  examples(): Promise<Example[]>;
}

type Method = 'get' | 'post' | 'patch' | 'delete';

type ParamsOf<Path extends string> = Path extends `${string}:${infer Name}/${infer Rest}`
  ? Name | ParamsOf<Rest>
  : Path extends `${string}:${infer Name}`
    ? Name
    : never;

export interface Route {
  method: Method;
  path: string;
  /** Resolves to the body of the answer, or a download. */
  handle(context: ApiContext, request: { params: object; query: unknown; body: unknown }): Promise<unknown>;
}

interface Declaration<Path extends string, Query, Body> {
  query?: z.ZodType<Query>;
  body?: z.ZodType<Body>;
  handle(request: ApiContext & { params: Record<ParamsOf<Path>, string>; query: Query; body: Body }): unknown;
}

function checked<Value>(schema: z.ZodType<Value> | undefined, given: unknown): Value {
  const result = schema?.safeParse(given);
  if (!result?.error) return result?.data as Value;

  const noBody = 'Send a JSON body, with Content-Type: application/json.';
  throw new EngineError('bad-request', given === undefined ? noBody : z.prettifyError(result.error));
}

export function route<Path extends string, Query = undefined, Body = undefined>(
  method: Method,
  path: Path,
  declaration: Declaration<Path, Query, Body>,
): Route {
  return {
    method,
    path,
    async handle(context, request) {
      const params = request.params as Record<ParamsOf<Path>, string>;
      const query = checked(declaration.query, request.query);
      const body = checked(declaration.body, request.body);
      return (await declaration.handle({ ...context, params, query, body })) ?? {};
    },
  };
}
