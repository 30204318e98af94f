type KeyPress = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

/** Whether a press is a binding such as `Mod+Shift+Z`, where Mod is Ctrl or ⌘. */
export function matchesKeys(press: KeyPress, binding: string): boolean {
  const parts = binding.split('+');
  return (
    press.key.toLowerCase() === parts.at(-1)?.toLowerCase() &&
    (press.ctrlKey || press.metaKey) === parts.includes('Mod') &&
    press.shiftKey === parts.includes('Shift') &&
    !press.altKey
  );
}

export function formatKeys(binding: string, isMac: boolean): string {
  if (!isMac) return binding.replace('Mod', 'Ctrl').replace('Delete', 'Del');
  return binding.replace('Mod+', '⌘').replace('Shift+', '⇧').replace('Delete', '⌫');
}
