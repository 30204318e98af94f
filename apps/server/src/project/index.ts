export { parseFlowOrEmpty, readFlowText } from './flow-file.ts';
export { parameterNames } from './parameters.ts';
export { Project } from './project.ts';
