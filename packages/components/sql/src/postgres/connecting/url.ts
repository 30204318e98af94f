import { didYouMean, ValueError } from '@millrace/sdk';

/** Each parameter by libpq's name, with the other names that it goes by in JDBC. */
const spellings = {
  host: [],
  port: [],
  dbname: [],
  user: [],
  password: [],
  ssl: [],
  sslmode: [],
  sslrootcert: [],
  sslcert: [],
  sslkey: [],
  sslpassword: [],
  channel_binding: ['channelBinding'],
  application_name: ['ApplicationName'],
  connect_timeout: ['connectTimeout', 'loginTimeout'],
  keepalives: ['tcpKeepAlive'],
  options: [],
  currentSchema: [],
  stringtype: [],
} satisfies Record<string, string[]>;

export type ParameterName = keyof typeof spellings;
export type ConnectionParameters = Partial<Record<ParameterName, string>>;

const parameterNames = new Map(
  Object.entries(spellings).flatMap(([name, others]) =>
    [name, ...others].map((spelling) => [spelling, name as ParameterName] as const),
  ),
);

/** Those that may stand in a property of their own, which is saved in the open. */
export const openParameterNames = [...parameterNames.keys()].filter((name) => !name.endsWith('password'));

const urlForm = new RegExp(
  [
    /^(jdbc:postgresql|postgres|postgresql):\/\//,
    // People paste passwords unescaped, so one runs to the last "@" before the path, unless it reads as port and query.
    /(?:([^:/?]*)(?::(?!\d+\?)([^/]*))?@)?/,
    /(\[[^\]]*\]|[^:/?@,]*)(?::(\d+))?/,
    /(?:\/([^?@]*))?/,
    /(?:\?(.*))?$/,
  ]
    .map((part) => part.source)
    .join(''),
);

const escaping = 'In a password, write / as %2F, ? as %3F, & as %26 and % as %25.';

/** Any part of a mistyped URL may be a piece of its password, so no message here quotes one. */
export function parseUrl(url: string): ConnectionParameters {
  // JDBC also has a short form, for a database on this machine.
  const text = url.trim().replace(/^jdbc:postgresql:(?!\/\/)/, 'jdbc:postgresql:///');
  if (!/^(jdbc:postgresql|postgres|postgresql):/.test(text)) {
    throw new ValueError('Only PostgreSQL is supported: start with jdbc:postgresql:// or postgres://.');
  }

  const match = urlForm.exec(text);
  if (!match) {
    throw new ValueError(`The URL must name one host, as in postgres://user:password@host:5432/database. ${escaping}`);
  }

  const [, scheme, user, password, host = '', port, dbname, query = ''] = match;
  const parameters: ConnectionParameters = {};
  const parts = { user, password, host: host.replace(/^\[|\]$/g, ''), port, dbname };
  for (const [name, value] of Object.entries(parts)) {
    if (value) parameters[name as ParameterName] = percentDecode(value);
  }
  return { ...parameters, ...parseQuery(query, scheme === 'jdbc:postgresql') };
}

function parseQuery(query: string, isJdbc: boolean): ConnectionParameters {
  const parameters: ConnectionParameters = {};
  let followsPassword = false;

  for (const pair of query.split('&').filter(Boolean)) {
    const [spelling = '', ...rest] = pair.split('=');
    if (!parameterNames.has(spelling) && (followsPassword || !/^\w+$/.test(spelling))) {
      throw new ValueError(`The URL has a parameter that is not supported. ${escaping}`);
    }

    const name = parameterNamed(spelling);
    const value = rest.join('=');
    // To libpq a plus is a plus. To JDBC it is a space, and in options it can mean nothing else.
    parameters[name] = percentDecode(isJdbc || name === 'options' ? value.replaceAll('+', ' ') : value);
    followsPassword = name.endsWith('password');
  }
  return parameters;
}

export function parameterNamed(spelling: string): ParameterName {
  const name = parameterNames.get(spelling);
  if (name) return name;
  throw new ValueError(`The parameter "${spelling}" is not supported.${didYouMean(spelling, parameterNames.keys())}`);
}

function percentDecode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw new ValueError(`The URL has a % that starts no valid escape. ${escaping}`);
  }
}
