import { ExpressionSyntaxError } from './syntax-error.ts';

export type AttributeLookup = (name: string) => string | undefined;

/** Plain text, or a function of a FlowFile's attributes. */
export type Template = string | ((lookup: AttributeLookup) => string);

const dollarsAndExpression = /(\$+)(\{[^}]*\})?/g;
const attributeName = /^\{\s*(?:'([^']*)'|"([^"]*)"|([^\s${}()[\],:;/*'"]+))\s*\}$/;

/** Compiles text with `${attribute}` in it. A missing attribute gives empty text, and `$${` stands for a plain `${`. */
export function compileTemplate(text: string): Template {
  if (!/\$\{[^}]*\}/.test(text)) return text;

  const parts: { before: string; name: string }[] = [];
  let literal = '';
  let offset = 0;

  for (const match of text.matchAll(dollarsAndExpression)) {
    const [whole, dollars = '', braces] = match;
    literal += text.slice(offset, match.index);
    offset = match.index + whole.length;

    if (braces === undefined || dollars.length % 2 === 0) {
      literal += '$'.repeat(Math.ceil(dollars.length / 2)) + (braces ?? '');
      continue;
    }

    const name = attributeName.exec(braces);
    if (!name) {
      const problem = 'Only attribute names such as ${filename} are supported in an expression, not functions';
      throw new ExpressionSyntaxError(problem, match.index + dollars.length - 1);
    }
    parts.push({ before: literal + '$'.repeat((dollars.length - 1) / 2), name: name[1] ?? name[2] ?? name[3] ?? '' });
    literal = '';
  }

  const tail = literal + text.slice(offset);
  if (parts.length === 0) return tail;

  return (lookup) => {
    let result = '';
    for (const { before, name } of parts) result += before + (lookup(name) ?? '');
    return result + tail;
  };
}
