// The mapper's dialogs. Each is a `Prompt`: a title, some questions, and what to do with the
// answers. The files beside this one build them, and `prompt.ts` shows them.

import type { Literal, Scalar } from '../../../engine/program/term';
import type { NodeEnd } from '../../../engine/saved/saved';
import type { SchemaNode } from '../../../engine/schema-tree';
import type { Schema } from '../../../formats/schema/schema';
import type { Container } from '../../../models/mapping/container';
import type { Edits } from '../state/edits';
import { nowOrWhenFetched } from '../state/fetching';
import type { Messages } from '../state/messages';
import type { Samples } from '../state/samples';
import type { Say } from '../texts';
import type { Choosing } from './files';
import type { Editing } from './nodes';
import { dialogsPart } from './part';
import type { Prompt } from './prompt';
import type { TableSettings } from './table-questions';

type Contents = ReturnType<typeof dialogsPart.get>;

export class Dialogs {
  private readonly say: Say;
  private readonly editing: Editing;

  constructor(
    private readonly owner: Element,
    edits: Edits,
    private readonly messages: Messages,
  ) {
    this.say = messages.wording.say;
    this.editing = { edits, say: this.say };
  }

  addRoot(container: Container): void {
    this.open(({ addRoot }) => addRoot(this.editing, container));
  }

  renameContainer(container: Container): void {
    this.open(({ renameContainer }) => renameContainer(this.editing, container));
  }

  addChild(container: Container, node: SchemaNode): void {
    this.open(({ addChild }) => addChild(this.editing, container, node));
  }

  addAttribute(container: Container, node: SchemaNode): void {
    this.open(({ addAttribute }) => addAttribute(this.editing, container, node));
  }

  renameNode(container: Container, node: SchemaNode, onRenamed: (end: NodeEnd) => void): void {
    this.open(({ renameNode }) => renameNode(this.editing, container, node, onRenamed));
  }

  changeType(container: Container, node: SchemaNode): void {
    this.open(({ changeType }) => changeType(this.editing, container, node));
  }

  /** This asks nothing, but rewrites the schema with the same code as those that do. */
  deleteNode(container: Container, node: SchemaNode): void {
    this.withContents(({ deleteNode }) => deleteNode(this.editing, container, node));
  }

  note(end: NodeEnd): void {
    this.open(({ note }) => note(this.editing, end, this.messages.wording.nameOf(end)));
  }

  lookupTable(
    title: string,
    table: Literal | undefined,
    accept: (rows: [Scalar, Scalar][]) => void,
  ): void {
    this.open(({ lookupTable }) => lookupTable(this.say, title, table, accept));
  }

  choose(choosing: Choosing): void {
    this.open(({ choose }) => choose(this.say, choosing));
  }

  pastedText(accept: (text: string) => void): void {
    this.open(({ pastedText }) => pastedText(this.say, accept));
  }

  tableSettings(title: string, schema: Schema, accept: (settings: TableSettings) => void): void {
    this.open(({ tableSettings }) => tableSettings(this.say, title, schema, accept));
  }

  fileSettings(samples: Samples): void {
    this.open(({ fileSettings }) => fileSettings(this.editing, samples));
  }

  /** This asks nothing either, and its code too can wait until it is wanted. */
  download(samples: Samples): void {
    this.withContents(({ download }) => download(samples, this.messages));
  }

  private open(build: (contents: Contents) => Prompt): void {
    this.withContents((contents) => {
      contents.openPrompt(this.owner, this.messages.wording, build(contents));
    });
  }

  private withContents(work: (contents: Contents) => void): void {
    nowOrWhenFetched(
      () => {
        if (this.owner.isConnected) work(dialogsPart.get('A dialog'));
      },
      (error) => this.messages.fail(error),
    );
  }
}
