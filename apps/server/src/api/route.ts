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
  /** Resolves to the body of the answer. */
  handle(context: ApiContext, params: Record<string, unknown>, body: unknown): Promise<unknown>;
}

interface Declaration<Path extends string, Body> {
  body?: z.ZodType<Body>;
  handle(request: ApiContext & { params: Record<ParamsOf<Path>, string>; body: Body }): unknown;
}

export function route<Path extends string, Body = undefined>(
  method: Method,
  path: Path,
  declaration: Declaration<Path, Body>,
): Route {
  return {
    method,
    path,
    async handle(context, params, unchecked) {
      const checked = declaration.body?.safeParse(unchecked);
      if (checked?.error) {
        const message =
          unchecked === undefined
            ? 'Send a JSON body, with Content-Type: application/json.'
            : z.prettifyError(checked.error);
        throw new EngineError('bad-request', message);
      }

      const request = { ...context, params: params as Record<ParamsOf<Path>, string>, body: checked?.data as Body };
      return (await declaration.handle(request)) ?? {};
    },
  };
}
