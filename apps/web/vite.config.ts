import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses let the canvas work under any path behind a proxy.
  base: './',
  build: {
    // The server's content security policy refuses data: URLs.
    assetsInlineLimit: 0,
    // The first versions with light-dark(), on which the design tokens rest.
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
    chunkSizeWarningLimit: 800,
    rolldownOptions: {
      // "use client" means nothing in an app that has no server components.
      checks: { moduleLevelDirective: false },
    },
  },
});
