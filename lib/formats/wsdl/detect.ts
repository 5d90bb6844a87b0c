import type { Tag } from '../xml/tag';

/** Those of WSDL 1.1 and 2.0. */
const namespaces = ['http://schemas.xmlsoap.org/wsdl/', 'http://www.w3.org/ns/wsdl'];

export const isWsdl = ({ namespace }: Tag): boolean => namespaces.includes(namespace);
