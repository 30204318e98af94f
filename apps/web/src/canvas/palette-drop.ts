import type { DragEvent } from 'react';
import { addAt, insertInto } from '../actions/adding.ts';
import { type Addable, canInsert } from '../palette/parts.ts';
import { attempt } from '../view/notices.ts';
import { useView } from '../view/store.ts';
import { pointerOf } from './viewport.ts';

// A browser hides what is being dragged until the drop, but the canvas must know it sooner to light up a wire.
let carried: Addable | undefined;

function wireUnder({ target }: DragEvent): string | undefined {
  if (!carried || !canInsert(carried) || !(target instanceof Element)) return undefined;
  return target.closest('[data-wire]')?.getAttribute('data-wire') ?? undefined;
}

export function pickUp(event: DragEvent, addable: Addable): void {
  carried = addable;
  event.dataTransfer.setData('application/x-millrace-processor', addable.type);
  event.dataTransfer.effectAllowed = 'copy';
}

export function putDown(): void {
  carried = undefined;
  useView.setState({ dropWire: undefined });
}

export function carryOver(event: DragEvent): void {
  if (!carried) return;

  event.preventDefault();
  event.dataTransfer.dropEffect = 'copy';
  const dropWire = wireUnder(event);
  if (dropWire !== useView.getState().dropWire) useView.setState({ dropWire });
}

export function dropOnCanvas(event: DragEvent): void {
  const addable = carried;
  if (!addable) return;

  event.preventDefault();
  const wire = wireUnder(event);
  const at = pointerOf(event);
  putDown();
  void attempt(() => (wire ? insertInto(wire, addable, at) : addAt(addable, { at })));
}
