import { lastOf } from '../../../base/built-ins';
import { KEY, type Path } from '../../../engine/program/term';
import {
  hasChildren,
  isView,
  lineOf,
  objectOf,
  rootOf,
  type SchemaNode,
} from '../../../engine/schema-tree';
import { isTabular } from '../../../formats/schema/schema';
import type { Container } from '../../../models/mapping/container';
import type { ContainerView } from '../canvas/container';
import type { Dialogs } from '../dialogs/dialogs';
import type { Edits } from '../state/edits';
import type { Selection } from '../state/selection';
import { expandAll } from '../tree/large-schemas';
import { collapse } from '../tree/outline';
import type { Offer } from './offer';

/** Whether a node is reached by names alone, so that a schema can be rewritten around it. */
function isNamed(node: SchemaNode): boolean {
  return node.path.every((segment) => typeof segment === 'string') && !lineOf(node).some(isView);
}

function isElement({ schema, path }: SchemaNode): boolean {
  return schema.format === 'xml' && !/^[@#]/.test(String(lastOf(path)));
}

function canHaveChildren(node: SchemaNode): boolean {
  const { format } = node.schema;
  if (objectOf(node)) return true;
  return format === 'xml' ? isElement(node) : !isTabular(format);
}

/** What the menus of a container and of its nodes offer, in groups. */
export class BoxMenus {
  constructor(
    private readonly edits: Edits,
    private readonly selection: Selection,
    private readonly dialogs: Dialogs,
  ) {}

  ofContainer(view: ContainerView): Offer[][] {
    const { edits, dialogs } = this;
    const { mapping, containersEditable } = edits;
    const { model: container, loader, tree } = view;
    const schema = container.get('schema');
    const isEditable = edits.isSchemaEditable(container);
    const isSource = container.get('side') === 'source';
    const loading: Offer[] = [
      this.loadOffer(view),
      { label: 'loadPasted', when: isEditable, action: () => loader.askForText() },
      { label: 'loadSample', when: isSource && !!schema, action: () => loader.browseSample() },
      { label: 'addRoot', when: isEditable, action: () => dialogs.addRoot(container) },
    ];
    const folding: Offer[] = [
      { label: 'expandAll', when: !!schema, action: () => expandAll(container, rootOf(schema!)) },
      { label: 'collapseAll', when: !!schema, action: () => collapse(container, tree.openPaths()) },
    ];
    const changing: Offer[] = [
      {
        label: 'rename',
        when: containersEditable,
        action: () => dialogs.renameContainer(container),
      },
      {
        label: 'clear',
        when: isEditable && !!schema,
        action: () => edits.attempt(() => mapping.setSchema(container, undefined)),
      },
      {
        label: 'remove',
        when: containersEditable && isSource && mapping.sources.length > 1,
        action: () => edits.attempt(() => mapping.removeOperators([container])),
      },
    ];
    return [loading, folding, changing];
  }

  /** A row whose node is gone has none. */
  ofRow(view: ContainerView, node: SchemaNode | undefined): Offer[][] {
    const { model: container } = view;
    const loading = [this.loadOffer(view)];
    if (!node) return [loading];
    const end = { operator: container.id, path: node.path };
    const noting: Offer[] = [
      { label: 'editNote', when: this.edits.editable, action: () => this.dialogs.note(end) },
    ];
    return [this.schemaOffers(container, node), this.extraOffers(container, node), noting, loading];
  }

  private loadOffer({ model, loader }: ContainerView): Offer {
    const when = this.edits.isSchemaEditable(model);
    return { label: 'load', when, action: () => loader.browse() };
  }

  private schemaOffers(container: Container, node: SchemaNode): Offer[] {
    const { dialogs, selection } = this;
    if (!this.edits.isSchemaEditable(container) || !isNamed(node)) return [];
    const isMember = !!node.member;
    const rename = (): void => dialogs.renameNode(container, node, (end) => selection.goTo(end));
    return [
      {
        label: 'addChild',
        when: canHaveChildren(node),
        action: () => dialogs.addChild(container, node),
      },
      {
        label: 'addAttribute',
        when: isElement(node),
        action: () => dialogs.addAttribute(container, node),
      },
      { label: 'rename', when: isMember, action: rename },
      { label: 'changeType', when: isMember, action: () => dialogs.changeType(container, node) },
      { label: 'delete', when: isMember, action: () => dialogs.deleteNode(container, node) },
    ];
  }

  /** Extras are the nodes that a mapping adds to a schema's own: further entries, and keys. */
  private extraOffers(container: Container, node: SchemaNode): Offer[] {
    const { edits, selection } = this;
    const { mapping, editable } = edits;
    const { path, type, member, schema } = node;
    const isExtra = !!node.of;
    const isInTarget = editable && container === mapping.target;
    const takesExtras = isInTarget && !isExtra;
    const hasKey =
      !member?.view && !!mapping.nodeAt({ operator: container.id, path: [...path, KEY] });
    const object = objectOf(node);
    const hasOnlyNamedFields = schema.format !== 'xml' && !!object && !object.values;

    function addAndShow(add: () => Path): void {
      edits.attempt(add, {
        onDone: (added) => selection.goTo({ operator: container.id, path: added }),
      });
    }

    return [
      {
        label: 'addEntry',
        when: takesExtras && type.kind === 'array' && path.length > 0,
        action: () => addAndShow(() => mapping.addEntry(path)),
      },
      {
        label: 'addKey',
        when: takesExtras && hasKey,
        action: () => addAndShow(() => mapping.addKey(path)),
      },
      {
        label: 'showEveryField',
        when: editable && !takesExtras && hasOnlyNamedFields,
        action: () => edits.attempt(() => container.showEveryField(path)),
      },
      {
        label: 'remove',
        when: isInTarget && isExtra,
        action: () => edits.attempt(() => mapping.removeExtra(path)),
      },
      { label: 'expandAll', when: hasChildren(node), action: () => expandAll(container, node) },
    ];
  }
}
