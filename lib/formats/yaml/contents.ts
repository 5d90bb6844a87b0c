export { parseYaml } from './parse';
export { writeYaml } from './write';
