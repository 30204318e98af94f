import { deadLettersId, eventTypes, largestPage } from '@millrace/flow';
import { z } from 'zod';
import { Download } from './download.ts';
import { type Route, route } from './route.ts';

const text = z.string().optional();
const someText = z.string().min(1, 'It cannot be empty, since every value contains that').optional();
const offset = z.coerce.number<string>().int().min(0).optional();
const time = z
  .union([z.string().regex(/^\d+$/).transform(Number), z.iso.datetime({ offset: true }).transform(Date.parse)], {
    error: 'Give epoch milliseconds, or a time such as 2030-01-31T12:00:00Z',
  })
  .optional();

// Strict, so that a misspelt filter cannot drop a whole queue.
const filter = z.strictObject({ uuid: text, attribute: text, equals: text, contains: someText });
const page = filter.extend({ after: text, limit: z.coerce.number<string>().int().min(1).max(largestPage).optional() });
const range = z
  .strictObject({ start: offset, end: offset })
  .refine(({ start = 0, end = start }) => start <= end, '"start" must not be past "end"');

/** A connection's queue and the dead letters are looked at in the same way. */
function queueRoutes(base: '/connections/:id/queue' | '/dead-letters'): Route[] {
  const idOf = (params: { id?: string }): string => params.id ?? deadLettersId;

  return [
    route('get', base, {
      query: page,
      handle: ({ project, params, query }) => project.engine.queues.list(idOf(params), query),
    }),
    route('delete', base, {
      query: filter,
      handle: async ({ project, params, query }) => ({
        dropped: await project.changingQueues(project.engine.queues.drop(idOf(params), query)),
      }),
    }),
    route('get', `${base}/:uuid`, {
      handle: ({ project, params }) => project.engine.queues.get(idOf(params), params.uuid),
    }),
    route('delete', `${base}/:uuid`, {
      handle: async ({ project, params }) => ({
        dropped: await project.changingQueues(project.engine.queues.dropOne(idOf(params), params.uuid)),
      }),
    }),
    route('get', `${base}/:uuid/content`, {
      query: range,
      handle: async ({ project: { engine }, params, query }) =>
        new Download(engine, await engine.queues.content(idOf(params), params.uuid, query)),
    }),
  ];
}

/** The routes that show or change FlowFiles. */
export const dataRoutes: readonly Route[] = [
  ...queueRoutes('/connections/:id/queue'),
  ...queueRoutes('/dead-letters'),
  route('post', '/dead-letters/replay', {
    body: filter.extend({ connection: text }).default({}),
    handle: ({ project, body: { connection, ...chosen } }) =>
      project.engine.queues.replayDeadLetters(chosen, connection),
  }),

  route('get', '/provenance', {
    query: page.extend({ component: text, type: z.enum(eventTypes).optional(), from: time, to: time }),
    handle: ({ project, query }) => project.engine.provenance.search(query),
  }),
  route('get', '/provenance/:id', { handle: ({ project, params }) => project.engine.provenance.event(params.id) }),
  ...(['before', 'after'] as const).map((side) =>
    route('get', `/provenance/:id/content/${side}`, {
      query: range,
      handle: async ({ project: { engine }, params, query }) =>
        new Download(engine, await engine.provenance.content(params.id, side, query)),
    }),
  ),
  route('post', '/provenance/:id/replay', {
    body: z.strictObject({ connection: text }).default({}),
    handle: ({ project, params, body }) => project.engine.provenance.replay(params.id, body.connection),
  }),
  route('get', '/lineage/:uuid', { handle: ({ project, params }) => project.engine.provenance.lineage(params.uuid) }),
];
