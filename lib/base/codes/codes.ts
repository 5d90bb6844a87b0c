// Every code of an error or a warning is declared in this folder, as a type, so that its
// description adds nothing to a bundle. `npm run docs` writes docs/errors.md from the comments, in
// the order of the imports below. Their links are relative to docs/.

import type { DrawingCodes } from './drawings';
import type { DiagramCodes } from './diagrams';
import type { FormulaCodes } from './formulas';
import type { DocumentCodes } from './documents';
import type { MappingCodes } from './mappings';
import type { HostCodes } from './hosts';

export type Code = keyof (DrawingCodes &
  DiagramCodes &
  FormulaCodes &
  DocumentCodes &
  MappingCodes &
  HostCodes);
