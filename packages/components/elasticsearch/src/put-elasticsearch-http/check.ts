import type { ComponentView, Finding } from '@millrace/sdk';
import type { Settings } from './properties.ts';

export function check({ properties, self }: { properties: Partial<Settings>; self: ComponentView }): Finding[] {
  const findings = checkIndexName(self);

  if (properties.idPath && properties.idAttribute) {
    const message = 'Set Identifier Record Path or Identifier Attribute, not both.';
    findings.push({ severity: 'error', message, property: 'Identifier Attribute' });
  }
  if (!properties.idPath && !properties.idAttribute) findings.push(noIdentifier(self));

  if (self.text('Password') && !properties.username && !properties.url?.username) {
    findings.push({ severity: 'error', message: 'A Password needs a Username.', property: 'Username' });
  }

  const type = self.text('Type');
  if (type && type !== '_doc') {
    findings.push({
      severity: 'warning',
      message: `The type "${type}" is not sent: current servers store every document as _doc.`,
      property: 'Type',
      fix: { label: 'Use _doc', component: self.id, properties: { Type: '_doc' } },
    });
  }
  return findings;
}

/** The server would refuse every document for a bad name. What an expression or date math gives, only it can judge. */
function checkIndexName(self: ComponentView): Finding[] {
  const name = self.text('Index') ?? '';
  if (name.includes('${') || /^<.*>$/.test(name)) return [];

  const [forbidden] = /^[_+-]|[\\/*?"<>| ,#:]/.exec(name) ?? [];
  if (forbidden) {
    const message = `The name of an index cannot ${'_+-'.includes(forbidden) ? 'start with' : 'hold'} "${forbidden}".`;
    return [{ severity: 'error', message, property: 'Index' }];
  }

  const lowerCase = name.toLowerCase();
  if (name === lowerCase) return [];
  return [
    {
      severity: 'warning',
      message: `Unless "${name}" is an alias, every document will be refused: the name of an index is in lower case.`,
      property: 'Index',
      fix: { label: `Use ${lowerCase}`, component: self.id, properties: { Index: lowerCase } },
    },
  ];
}

function noIdentifier(self: ComponentView): Finding {
  const operation = self.text('Index Operation')?.trim().toLowerCase() ?? '';
  const needsId = ['update', 'upsert', 'delete'].includes(operation);

  return {
    severity: needsId ? 'error' : 'warning',
    message: needsId
      ? `The operation ${operation} needs an identifier.`
      : 'No identifier is set, so each run of the flow indexes every row again as a new document.',
    property: 'Identifier Record Path',
    fix: { label: 'Use /id as the identifier', component: self.id, properties: { 'Identifier Record Path': '/id' } },
  };
}
