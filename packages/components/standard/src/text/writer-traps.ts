import type { ComponentView, Finding } from '@millrace/sdk';

function arrayTrap(writer: ComponentView): Finding {
  const oneLineEach = { 'Output Grouping': 'One Line Per Object' };
  const isPretty = writer.text('Pretty Print JSON')?.toLowerCase() === 'true';
  return {
    severity: 'warning',
    message: `The writer "${writer.name}" puts all records in one JSON array, so splitting by line will not give one record each.`,
    fix: {
      label: 'Write one line per object',
      component: writer.id,
      properties: isPretty ? { ...oneLineEach, 'Pretty Print JSON': 'false' } : oneLineEach,
    },
  };
}

function compressionTrap(writer: ComponentView): Finding {
  return {
    severity: 'warning',
    message: `The writer "${writer.name}" compresses its output, which then has no lines to split.`,
    fix: { label: 'Turn compression off', component: writer.id, properties: { 'Compression Format': 'none' } },
  };
}

/** Settings of an upstream writer under which a line is not a record. */
export function writerTraps(writer: ComponentView): Finding[] {
  const findings: Finding[] = [];
  if (writer.text('Output Grouping') === 'Array') findings.push(arrayTrap(writer));
  if ((writer.text('Compression Format') ?? 'none') !== 'none') findings.push(compressionTrap(writer));
  return findings;
}
