import { countOf, own } from '@millrace/flow';
import { Handle, type NodeProps, Position } from '@xyflow/react';
import { MessageSquareWarning, TriangleAlert } from 'lucide-react';
import { memo } from 'react';
import { useProcessorDescriptor } from '../document/catalog.ts';
import { useDocument, useProblemsOf } from '../document/store.ts';
import { FamilyIcon } from '../palette/families.tsx';
import { boxLine } from '../status/box-line.ts';
import { Countdown } from '../status/Countdown.tsx';
import { formatRate } from '../status/figures.ts';
import { Sparkline } from '../status/Sparkline.tsx';
import { StateBadge } from '../status/StateBadge.tsx';
import { useBulletinsOf, useProcessorStatus, useStatus } from '../status/store.ts';
import { useView } from '../view/store.ts';
import type { BoxNode } from './graph.ts';
import { dragWire } from './wire-drag.ts';

const portSides = ['top', 'right', 'bottom', 'left'];

function Rate({ id, direction }: { id: string; direction: 'In' | 'Out' }) {
  const rate = useStatus((state) => formatRate(own(state.processors, id)?.[`rate${direction}`] ?? 0));
  return (
    <span className="box-rate">
      <small>{direction}</small> {rate}
    </span>
  );
}

function Line({ id }: { id: string }) {
  const { tone, text, reason } = boxLine(useProcessorStatus(id), useProblemsOf(id));
  return (
    <div className="box-line" data-tone={tone} title={reason?.detail ? `${text}\n${reason.detail}` : text}>
      <span className="truncate">{text}</span>
      {reason && <Countdown reason={reason} />}
    </div>
  );
}

function Flags({ id }: { id: string }) {
  const warnings = useProblemsOf(id).filter(({ severity }) => severity === 'warning');
  const bulletins = useBulletinsOf(id);

  return (
    <div className="box-flags">
      {warnings.length > 0 && (
        <span className="box-warnings" data-tone="warning" title={warnings.map(({ message }) => message).join('\n')}>
          <TriangleAlert /> {countOf(warnings.length, 'warning')}
        </span>
      )}
      {bulletins.length > 0 && (
        <span
          data-tone={bulletins.some(({ level }) => level === 'error') ? 'error' : 'warning'}
          title={bulletins[0]?.message}
        >
          <MessageSquareWarning /> {countOf(bulletins.length, 'bulletin')}
        </span>
      )}
    </div>
  );
}

const Box = memo(function Box({ id }: { id: string }) {
  const config = useDocument((state) => own(state.flow.processors, id));
  const descriptor = useProcessorDescriptor(config?.type);
  const accepts = useView(({ wireDraft }) => (wireDraft?.over?.id === id ? wireDraft.over.accepts : undefined));
  if (!config) return null;

  return (
    <div className="box" data-accepts={accepts} data-disabled={config.disabled}>
      <div className="box-head">
        <FamilyIcon family={descriptor?.family} />
        <strong id={`name:${id}`} className="box-name truncate" title={config.name ?? id}>
          {config.name ?? id}
        </strong>
        <span id={`state:${id}`} className="box-state">
          <StateBadge id={id} />
        </span>
        <span className="box-type truncate">{config.type}</span>
      </div>
      <div className="box-rates">
        <Rate id={id} direction="In" />
        <Rate id={id} direction="Out" />
        <Sparkline id={id} />
      </div>
      <Line id={id} />
      <Flags id={id} />
      {portSides.map((side) => (
        <span
          key={side}
          className="port nodrag nopan"
          data-side={side}
          title="Drag to connect"
          onPointerDown={(event) => dragWire(event, { anchor: id, loose: 'to' })}
        />
      ))}
      {/* React Flow draws an edge only between handles, though the routes here never use their places. */}
      <Handle type="target" position={Position.Top} isConnectable={false} />
      <Handle type="source" position={Position.Bottom} isConnectable={false} />
    </div>
  );
});

/** Passes on only the id, so that moving a box does not draw its inside again. */
export function ProcessorBox({ id }: NodeProps<BoxNode>) {
  return <Box id={id} />;
}
