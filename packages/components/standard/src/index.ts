export { generateFlowFile } from './play/generate-flow-file.ts';
export { logAttribute } from './play/log-attribute.ts';
export { splitText } from './text/split-text.ts';
