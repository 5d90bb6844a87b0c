import type { Bytes } from '../../../base/decode';
import { compile } from '../../../engine/compile';
import { schemaOf, transform, writeTarget } from '../../../engine/transform';
import { extensionOf } from '../../../formats/formats';
import type { Container } from '../../../models/mapping/container';
import { saveFile } from '../../save-file';
import { nowOrWhenFetched } from '../state/fetching';
import type { Messages } from '../state/messages';
import { isDocument, type Samples } from '../state/samples';

/** The whole output, as the command line gives it. It throws for a mapping that cannot run. */
function runInFull(samples: Samples): string | Uint8Array {
  const { mapping, options } = samples;
  const sample = samples.of(mapping.source);
  const further = samples.ofFurtherSources((source) => samples.of(source));
  if (isDocument(sample) && Object.values(further).every(isDocument)) {
    const sources = further as Record<string, string | Bytes>;
    return transform<string | Uint8Array>(mapping, sample, { ...options, sources });
  }
  const dataOf = (source: Container): unknown => samples.read(source).value;
  const run = compile(mapping, options);
  const output = run(dataOf(mapping.source), samples.ofFurtherSources(dataOf));
  return writeTarget(mapping.toJSON(), output, options);
}

/** Runs the mapping on the whole sample, and offers the output as a file. */
export function download(samples: Samples, messages: Messages): void {
  const { mapping } = samples;
  if (!samples.of(mapping.source)) return messages.tell(messages.wording.say('noSample'));
  function save(): void {
    const { format } = schemaOf(mapping.target.toJSON());
    const output = runInFull(samples);
    saveFile(`output.${extensionOf(format, mapping.features)}`, new Blob([output as BlobPart]));
  }
  nowOrWhenFetched(save, (error) => messages.fail(error));
}
