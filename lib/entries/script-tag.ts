import { wiringEditor } from '../features/wiring/editor';
import { defineElement, DiagramView } from '../hosts/builds/full';
import { watchForJQuery } from '../hosts/jquery';
import { useJQuery } from '../hosts/use-jquery';

export * from './index';

DiagramView.wiringEditor = wiringEditor;
defineElement();
watchForJQuery(useJQuery);
