import type { NodeProps } from '@xyflow/react';
import { type ComponentType, memo } from 'react';
import type { DrawnSection } from '../groups/contents.ts';
import { GroupBox } from './GroupBox.tsx';
import type { BoxNode } from './graph.ts';
import { LabelBox } from './LabelBox.tsx';
import { ProcessorBox } from './ProcessorBox.tsx';
import { FunnelBox, PortBox } from './RelayBoxes.tsx';

type NodeType = ComponentType<NodeProps<BoxNode>>;

/** Passes on only the id, so that moving a box does not draw its inside again. */
function byId(Box: ComponentType<{ id: string }>): NodeType {
  const Inside = memo(Box);
  return ({ id }) => <Inside id={id} />;
}

export const nodeTypes: Record<DrawnSection, NodeType> = {
  processors: byId(ProcessorBox),
  groups: byId(GroupBox),
  ports: byId(PortBox),
  funnels: byId(FunnelBox),
  labels: byId(LabelBox),
};
