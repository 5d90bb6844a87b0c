import { NotFetched, withParts } from '../../../base/on-demand';
import type { Catalogue } from '../../../engine/operators/catalogue';
import type { OperatorInfo } from '../../../engine/operators/reference';
import type { Wording } from '../state/wording';
import { helpPart } from './help-part';

/**
 * The line of help, the example and the other names of each operator. They matter only once one is
 * pointed at or searched for, so `dist/auto` fetches them then. Until they have come, they are empty.
 */
export class OperatorHelp {
  private byType: Map<string, OperatorInfo> | undefined;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly wording: Wording,
  ) {
    try {
      this.read();
    } catch (error) {
      if (!(error instanceof NotFetched)) throw error;
    }
  }

  textOf(type: string): string {
    return this.wording.say(`help.${type}`, {}, this.byType?.get(type)?.help ?? '');
  }

  exampleOf(type: string): string {
    return this.byType?.get(type)?.example ?? '';
  }

  aliasesOf(type: string): string[] {
    return this.byType?.get(type)?.aliases ?? [];
  }

  /** If the help is not there yet, fetches it, and then calls one of these. */
  fetch(onFetched: () => void, onFailure: (reason: string) => void): void {
    if (this.byType) return;
    withParts(() => this.read()).then(onFetched, (error) => onFailure(this.wording.explain(error)));
  }

  /** Reads the help again, once the named formulas have changed. */
  refresh(): void {
    if (this.byType) this.read();
  }

  private read(): void {
    const infos = helpPart.get('The help').listOperators(this.catalogue);
    this.byType = new Map(infos.map((info) => [info.type, info]));
  }
}
