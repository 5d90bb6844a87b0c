import { DiagramView } from '../views/diagram/diagram';
import { wiringEditor } from '../views/wiring/wiring-editor';
import { defineElement } from './element';
import { watchForJQuery } from './jquery';
import { useJQuery } from './use-jquery';

export * from '../index';

DiagramView.wiringEditor = wiringEditor;
defineElement();
watchForJQuery(useJQuery);
