import { lastOf } from '../../base/built-ins';
import type { Point } from '../../base/geometry';
import { hasChildren, isView, lineOf, objectOf, rootOf, type Spot } from '../../engine/spot';
import { KEY } from '../../engine/program/term';
import { isTabular } from '../../formats/schema/schema';
import type { Connector } from '../../models/mapping/connector';
import type { MenuEntry } from '../menu/menu';
import type { CanvasView } from './canvas/canvas';
import type { ContainerView } from './canvas/container';
import { hitOf } from './canvas/hit';
import { entriesOf, type Commands } from './commands';
import { begin, choose, connectorsAt, lift } from './edits/connect';
import {
  addChild,
  addRoot,
  changeType,
  deleteNode,
  renameContainer,
  renameNode,
} from './edits/nodes';
import type { OwnKey } from './texts';
import { allBeneath, setOpen } from './tree/outline';
import type { Terminal, Workspace } from './workspace';

/** An entry, which is left out unless its condition holds. */
type Offer = [label: OwnKey, condition: unknown, action: () => unknown];

/** How many of an anchor's connectors its menu lists. */
const LISTED = 8;

function group({ say }: Workspace, ...offers: Offer[]): MenuEntry[] {
  return offers
    .filter(([, condition]) => condition)
    .map(([label, , action], at) => ({ label: say(label), action, separated: at === 0 }));
}

function containerEntries(workspace: Workspace, tree: ContainerView): MenuEntry[] {
  const { mapping, containersEditable } = workspace;
  const free = workspace.isFree(tree.operator);
  const { operator: container, loader } = tree;
  const schema = container.get('schema');
  const isSource = tree.direction === 'output';
  const inner = tree.rows.all.filter(({ open, depth }) => open && depth > 0);
  const edit = (change: () => void) => () => workspace.attempt(change);
  return [
    ...group(
      workspace,
      ['load', free, () => loader.browse()],
      ['loadPasted', free, () => loader.askForText()],
      ['loadSample', isSource && schema, () => loader.browseSample()],
      ['addRoot', free, () => addRoot(workspace, container)],
    ),
    ...group(
      workspace,
      ['expandAll', schema, () => setOpen(container, allBeneath(rootOf(schema!)), true)],
      [
        'collapseAll',
        schema,
        () =>
          setOpen(
            container,
            inner.map(({ path }) => path),
            false,
          ),
      ],
    ),
    ...group(
      workspace,
      ['rename', containersEditable, () => renameContainer(workspace, container)],
      ['clear', free && schema, edit(() => mapping.setSchema(container, undefined))],
      [
        'remove',
        containersEditable && isSource && mapping.sources.length > 1,
        edit(() => mapping.removeOperators([container])),
      ],
    ),
  ];
}

function nodeEntries(workspace: Workspace, tree: ContainerView, spot: Spot): MenuEntry[] {
  const { mapping, editable, isFree } = workspace;
  const { operator: container } = tree;
  const { path, type, member, of, schema } = spot;
  const isElement = schema.format === 'xml' && !/^[@#]/.test(String(lastOf(path)));
  const isNamed =
    isFree(container) &&
    path.every((segment) => typeof segment === 'string') &&
    !lineOf(spot).some(isView);
  const isTarget = editable && tree.direction === 'input' && !of;
  const mayNest =
    objectOf(spot) || (schema.format === 'xml' ? isElement : !isTabular(schema.format));
  const extra = (add: () => typeof path) => (): void => {
    const added = workspace.attempt(add);
    if (added) workspace.trigger('goTo', { operator: container.id, path: added });
  };
  return [
    ...group(
      workspace,
      ['addChild', isNamed && mayNest, () => addChild(workspace, container, spot)],
      ['addAttribute', isNamed && isElement, () => addChild(workspace, container, spot, true)],
      ['rename', isNamed && member, () => renameNode(workspace, container, spot)],
      ['changeType', isNamed && member, () => changeType(workspace, container, spot)],
      ['delete', isNamed && member, () => deleteNode(workspace, container, spot)],
    ),
    ...group(
      workspace,
      [
        'addEntry',
        isTarget && type.kind === 'array' && path.length,
        extra(() => mapping.addEntry(path)),
      ],
      [
        'addKey',
        isTarget &&
          !member?.view &&
          mapping.spotOf({ operator: container.id, path: [...path, KEY] }),
        extra(() => mapping.addKey(path)),
      ],
      [
        'showEveryField',
        editable &&
          !isTarget &&
          schema.format !== 'xml' &&
          objectOf(spot) &&
          !objectOf(spot)!.values,
        () => workspace.attempt(() => container.showEveryField(path)),
      ],
      [
        'remove',
        editable && of && tree.direction === 'input',
        () => workspace.attempt(() => mapping.removeExtra(path)),
      ],
      ['expandAll', hasChildren(spot), () => setOpen(container, allBeneath(spot), true)],
    ),
  ];
}

function anchorEntries(workspace: Workspace, canvas: CanvasView, terminal: Terminal): MenuEntry[] {
  const { mapping, editable, say } = workspace;
  const connectors = connectorsAt(mapping, terminal);
  const isInput = terminal.direction === 'input';
  const select = (connector: Connector): MenuEntry => ({
    label: say(isInput ? 'connectorFrom' : 'connectorTo', {
      name: workspace.nameOf(isInput ? connector.from : connector.to),
    }),
    action() {
      canvas.el.focus({ preventScroll: true });
      workspace.select([connector]);
    },
  });
  return [
    ...group(
      workspace,
      ['connect', editable, () => choose(workspace, terminal)],
      [
        'disconnect',
        editable && connectors.length,
        () => workspace.attempt(() => mapping.disconnect(connectors)),
      ],
    ),
    ...connectors.slice(0, LISTED).map(select),
  ];
}

/** The menu of whatever is at an element of the canvas. */
export function menuAt(
  workspace: Workspace,
  canvas: CanvasView,
  commands: Commands,
  target: Element,
  at: Point,
): MenuEntry[] {
  const { box, tree, row, socket } = hitOf(target);
  const { connector, editable } = workspace;
  if (tree && row) {
    return [
      ...anchorEntries(workspace, canvas, tree.terminalOf(row)),
      ...(row.spot ? nodeEntries(workspace, tree, row.spot) : []),
      ...group(workspace, ['load', workspace.isFree(tree.operator), () => tree.loader.browse()]),
    ];
  }
  if (tree) return containerEntries(workspace, tree);
  if (socket) return anchorEntries(workspace, canvas, socket);
  if (box) return entriesOf(workspace, commands, ['cut', 'copy', 'delete']);
  // The keys open the menu on the canvas itself, where the focus is while a connector is selected.
  const isMeant =
    target.matches('.sw-board, .sw-handle') || canvas.connectorAt(at, 15) === connector;
  if (!connector || !isMeant || !editable) {
    return entriesOf(
      workspace,
      commands,
      ['insertOperator', 'addSource'],
      ['cut', 'copy', 'paste', 'delete', 'selectAll'],
      ['autoMap', 'tidy', 'fit'],
    );
  }
  const repoint = (side: 'from' | 'to') => () => begin(workspace, lift([connector], side));
  return [
    ...group(
      workspace,
      ['repointStart', true, repoint('from')],
      ['repointEnd', true, repoint('to')],
    ),
    ...entriesOf(workspace, commands, ['insertOperator', 'delete']),
  ];
}
