import { DiagramView } from '../views/diagram/diagram';
import { wiringEditor } from '../features/wiring/wiring-editor';
import { defineElement } from '../hosts/element';
import { watchForJQuery } from '../hosts/jquery';
import { useJQuery } from '../hosts/use-jquery';

export * from './index';

DiagramView.wiringEditor = wiringEditor;
defineElement();
watchForJQuery(useJQuery);
