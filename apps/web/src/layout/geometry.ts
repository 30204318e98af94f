import type { Position } from '@millrace/flow';

export interface Size {
  width: number;
  height: number;
}

export type Rect = Position & Size;
export type Positions = Readonly<Record<string, Position>>;

/** Fixed sizes mean that changing figures never trigger measuring. */
export const boxSize: Size = { width: 272, height: 104 };
export const labelSize: Size = { width: 152, height: 48 };
export const gridStep = 8;

/** The room between two boxes that a wire and its label need. */
export const wireRoom: Size = { width: labelSize.width + 64, height: labelSize.height + 48 };

export function boxAt(position: Position): Rect {
  return { x: position.x, y: position.y, ...boxSize };
}

export function centreOf({ x, y, width, height }: Rect): Position {
  return { x: x + width / 2, y: y + height / 2 };
}

export function rectAround(centre: Position, size: Size): Rect {
  return { x: centre.x - size.width / 2, y: centre.y - size.height / 2, ...size };
}

export function overlap(a: Rect, b: Rect, margin = 0): boolean {
  return (
    a.x < b.x + b.width + margin &&
    b.x < a.x + a.width + margin &&
    a.y < b.y + b.height + margin &&
    b.y < a.y + a.height + margin
  );
}

export function boundsOf(rects: readonly Rect[]): Rect | undefined {
  if (rects.length === 0) return undefined;

  const x = Math.min(...rects.map((rect) => rect.x));
  const y = Math.min(...rects.map((rect) => rect.y));
  return {
    x,
    y,
    width: Math.max(...rects.map((rect) => rect.x + rect.width)) - x,
    height: Math.max(...rects.map((rect) => rect.y + rect.height)) - y,
  };
}

export function snapped({ x, y }: Position): Position {
  return { x: Math.round(x / gridStep) * gridStep, y: Math.round(y / gridStep) * gridStep };
}

/** The axis along which a wire between two boxes runs: down the page wherever its label fits that way. */
export function axisBetween(a: Position, b: Position): 'x' | 'y' {
  const gapX = Math.abs(a.x - b.x) - boxSize.width;
  const gapY = Math.abs(a.y - b.y) - boxSize.height;
  return gapY >= labelSize.height + 16 || gapY >= gapX ? 'y' : 'x';
}
