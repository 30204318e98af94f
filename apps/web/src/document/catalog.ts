import { type Flow, own, type ProcessorDescriptor, type ServiceDescriptor } from '@millrace/flow';
import { useDocument } from './store.ts';

// A flow may hold a type that the catalog lacks, so each of these can find nothing.

export function useProcessorDescriptor(type: string | undefined): ProcessorDescriptor | undefined {
  return useDocument((state) => state.catalog.processors.find((descriptor) => descriptor.type === type));
}

export function useServiceDescriptor(type: string | undefined): ServiceDescriptor | undefined {
  return useDocument((state) => state.catalog.services.find((descriptor) => descriptor.type === type));
}

export function describeProcessor(flow: Flow, id: string): ProcessorDescriptor | undefined {
  const type = own(flow.processors, id)?.type;
  return useDocument.getState().catalog.processors.find((descriptor) => descriptor.type === type);
}

export function takesInput(flow: Flow, id: string): boolean {
  return describeProcessor(flow, id)?.input !== 'forbidden';
}
