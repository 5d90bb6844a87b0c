import { defineElement } from './element';
import { watchForJQuery } from './jquery';
import { useJQuery } from './use-jquery';

export * from '../index';

defineElement();
watchForJQuery(useJQuery);
