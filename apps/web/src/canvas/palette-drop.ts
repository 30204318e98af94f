import type { ProcessorDescriptor } from '@millrace/flow';
import type { DragEvent } from 'react';
import { addAt, insertInto } from '../actions/adding.ts';
import { attempt } from '../view/notices.ts';
import { useView } from '../view/store.ts';
import { pointerOf } from './viewport.ts';

// A browser hides what is being dragged until the drop, but the canvas must know it sooner to light up a wire.
let carried: ProcessorDescriptor | undefined;

function wireUnder({ target }: DragEvent): string | undefined {
  if (carried?.input === 'forbidden' || !(target instanceof Element)) return undefined;
  return target.closest('[data-wire]')?.getAttribute('data-wire') ?? undefined;
}

export function pickUp(event: DragEvent, descriptor: ProcessorDescriptor): void {
  carried = descriptor;
  event.dataTransfer.setData('application/x-millrace-processor', descriptor.type);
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
  const descriptor = carried;
  if (!descriptor) return;

  event.preventDefault();
  const wire = wireUnder(event);
  const at = pointerOf(event);
  putDown();
  void attempt(() => (wire ? insertInto(wire, descriptor, at) : addAt(descriptor, { at })));
}
