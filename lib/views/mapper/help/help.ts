import type { Catalogue } from '../../../engine/operators/catalogue';
import type { OperatorInfo } from '../../../engine/operators/reference';
import type { Wording } from '../state/wording';
import { helpPart } from './part';

/**
 * The line of help and the example of each operator. They show only for an operator that is pointed
 * at or searched for, so `dist/auto` fetches them then. Until they have come, they are empty.
 */
export class OperatorHelp {
  private byType: Map<string, OperatorInfo> | undefined;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly wording: Wording,
  ) {}

  textOf(type: string): string {
    return this.wording.say(`help.${type}`, {}, this.infoOf(type)?.help ?? '');
  }

  exampleOf(type: string): string {
    return this.infoOf(type)?.example ?? '';
  }

  /** If the help is not there yet, fetches it, and then calls one of these. */
  fetch(onFetched: () => void, onFailure: (reason: string) => void): void {
    if (helpPart.content) return;
    helpPart.fetch().then(onFetched, (error) => onFailure(this.wording.explain(error)));
  }

  private infoOf(type: string): OperatorInfo | undefined {
    if (!helpPart.content) return undefined;
    const { listOperators } = helpPart.content;
    this.byType ??= new Map(listOperators(this.catalogue).map((info) => [info.type, info]));
    return this.byType.get(type);
  }
}
