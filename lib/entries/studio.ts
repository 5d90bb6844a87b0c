import { assemble } from '../studio/assemble';

void assemble(document.body);
