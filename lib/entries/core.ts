export * from './shared';
export { defineElement, diagram, DiagramView } from '../hosts/builds/core';
export { Field } from '../models/diagram/field';
export { FieldView } from '../views/diagram/fields/field-view';
