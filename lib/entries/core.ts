export * from './shared';
export { defineElement, diagram, DiagramView } from '../hosts/builds/core';
export { FieldView } from '../views/diagram/fields/field-view';
