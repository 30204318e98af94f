type Theme = 'system' | 'light' | 'dark';

const storageKey = 'millrace.theme';

export function setTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  localStorage.setItem(storageKey, theme);
}

export function restoreTheme(): void {
  document.documentElement.dataset.theme = localStorage.getItem(storageKey) ?? 'system';
}
