import { type ConnectionConfig, type Flow, own, type Position } from '@millrace/flow';
import { axisBetween, boxAt, boxSize, overlap, type Positions, rectAround, snapped, wireRoom } from './geometry.ts';

const stride: Position = { x: boxSize.width + wireRoom.width, y: boxSize.height + wireRoom.height };

/** Where each processor stands. One that still waits for automatic layout is absent. */
export function positionsOf(flow: Pick<Flow, 'processors' | 'layout'>, automatic: Positions): Positions {
  return Object.fromEntries(
    Object.keys(flow.processors).flatMap((id) => {
      const position = own(flow.layout, id) ?? own(automatic, id);
      return position ? [[id, position]] : [];
    }),
  );
}

export function boxUnder(positions: Positions, point: Position): string | undefined {
  const spot = rectAround(point, { width: 0, height: 0 });
  return Object.entries(positions).findLast(([, position]) => overlap(boxAt(position), spot, 8))?.[0];
}

/** The position of a new box centred on a point, or the first one below it that covers no other. */
export function freeSpot(positions: Positions, centre: Position): Position {
  const boxes = Object.values(positions).map(boxAt);
  let spot = snapped(rectAround(centre, boxSize));

  for (;;) {
    const covered = boxes.find((box) => overlap(box, boxAt(spot), 8));
    if (!covered) return spot;
    spot = { x: spot.x, y: covered.y + stride.y };
  }
}

/** Finds a place for a box in the middle of a wire, and pushes what lies beyond it along if the wire is too short. */
export function makeRoom(positions: Positions, wire: ConnectionConfig): { spot: Position; moved: Positions } {
  const from = own(positions, wire.from) ?? { x: 0, y: 0 };
  const to = own(positions, wire.to) ?? from;
  if (wire.from === wire.to) {
    const beside = { x: from.x + stride.x + boxSize.width / 2, y: from.y + boxSize.height / 2 };
    return { spot: freeSpot(positions, beside), moved: {} };
  }

  const axis = axisBetween(from, to);
  const sign = to[axis] < from[axis] ? -1 : 1;
  const push = sign * Math.max(0, 2 * stride[axis] - Math.abs(to[axis] - from[axis]));
  const pushed = (position: Position): Position => ({ ...position, [axis]: position[axis] + push });
  const beyond = Object.entries(positions).filter(
    ([id, position]) => id !== wire.from && sign * (position[axis] - to[axis]) >= 0,
  );

  const end = pushed(to);
  return {
    spot: snapped({ x: (from.x + end.x) / 2, y: (from.y + end.y) / 2 }),
    moved: Object.fromEntries(beyond.map(([id, position]) => [id, pushed(position)])),
  };
}
