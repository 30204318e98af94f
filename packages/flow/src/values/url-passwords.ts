// A quote or a tag after the host or port ends a URL in JSON, SQL or XML, whatever "@" comes later.
const passwordForms = [
  // Runs to the last "@" of the authority, since people paste passwords with that character unescaped.
  /(:\/\/(?:#\{[^}]*\}|[^\s/:?#"'<])*:)(?!\d+(?:["<]|'[,);]))([^\s/]+)(?=@)/g,
  // They paste them with a "/" too. What stands before it is no port, so this cannot be a host and a path.
  /(:\/\/[^\s/:?#@["'<]*:)(?!\d+[/,?"'<]|[#$]\{)([^\s/@]*\/[^\s@]{0,256})(?=@)/g,
  /([?&;][a-z]*password=)([^\s&]+)/gi,
];

/** Replaces the password in `scheme://user:password@host` and in `?password=`. */
export function replaceUrlPasswords(text: string, replacement: (password: string) => string): string {
  if (!text.includes('://')) return text;

  return passwordForms.reduce(
    (result, form) => result.replace(form, (_, lead: string, password: string) => lead + replacement(password)),
    text,
  );
}

export function maskUrlPasswords(text: string): string {
  return replaceUrlPasswords(text, () => '********');
}
