import { own, type Position } from '@millrace/flow';
import { getViewportForBounds, type ReactFlowInstance } from '@xyflow/react';
import { currentFlow } from '../document/store.ts';
import { currentPositions } from '../layout/current.ts';
import { boundsOf, boxAt, centreOf, labelSize, type Rect, rectAround } from '../layout/geometry.ts';
import { routeWires } from '../layout/routes.ts';

type Camera = Pick<
  ReactFlowInstance,
  'screenToFlowPosition' | 'flowToScreenPosition' | 'setViewport' | 'setCenter' | 'getZoom' | 'zoomIn' | 'zoomOut'
>;

export const zoomRange = { min: 0.05, max: 2 };

// Actions run outside React, so the canvas leaves its camera here for them.
let mounted: { camera: Camera; element: HTMLElement } | undefined;

export function attachViewport(camera: Camera, element: HTMLElement): void {
  mounted = { camera, element };
  fitFlow();
}

export function toCanvas(onScreen: Position): Position {
  return mounted?.camera.screenToFlowPosition(onScreen, { snapToGrid: false }) ?? onScreen;
}

export function toScreen(onCanvas: Position): Position {
  return mounted?.camera.flowToScreenPosition(onCanvas) ?? onCanvas;
}

export function pointerOf(event: { clientX: number; clientY: number }): Position {
  return { x: event.clientX, y: event.clientY };
}

/** The middle of the canvas, on the screen. */
export function screenCentre(): Position {
  return mounted ? centreOf(mounted.element.getBoundingClientRect()) : { x: 0, y: 0 };
}

export function isOnCanvas({ x, y }: Position): boolean {
  return mounted?.element.contains(document.elementFromPoint(x, y)) ?? false;
}

export function zoom(direction: 'zoomIn' | 'zoomOut'): void {
  void mounted?.camera[direction]();
}

/** The area of each box and each wire's label, by id. */
function footprints(): Record<string, Rect> {
  const positions = currentPositions();
  const routes = routeWires(currentFlow().connections, positions);
  return Object.fromEntries([
    ...Object.entries(positions).map(([id, position]) => [id, boxAt(position)]),
    ...[...routes].map(([id, { label }]) => [id, rectAround(label, labelSize)]),
  ]);
}

export function fitFlow(): void {
  const bounds = boundsOf(Object.values(footprints()));
  if (!mounted || !bounds) return;

  const { width, height } = mounted.element.getBoundingClientRect();
  void mounted.camera.setViewport(getViewportForBounds(bounds, width, height, zoomRange.min, 1, '32px'));
}

/** Moves the view only if the processor or connection is out of sight, or too small to read. */
export function bringIntoView(id: string): void {
  const rect = own(footprints(), id);
  if (!mounted || !rect) return;

  const { left, top, right, bottom } = mounted.element.getBoundingClientRect();
  const near = toScreen(rect);
  const far = toScreen({ x: rect.x + rect.width, y: rect.y + rect.height });
  const isReadable = mounted.camera.getZoom() >= 0.5;
  if (isReadable && near.x >= left && near.y >= top && far.x <= right && far.y <= bottom) return;

  const { x, y } = centreOf(rect);
  void mounted.camera.setCenter(x, y, { zoom: isReadable ? mounted.camera.getZoom() : 1 });
}
