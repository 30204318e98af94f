// The millrace command, with the components that the killed flow needs.
import module from 'node:module';

process.env.NODE_COMPILE_CACHE ??= module.enableCompileCache().directory;

const { main } = await import('../../main.ts');
await main(process.argv, [import.meta.resolve('./components.ts')]);
