export { describeWsdl } from '../wsdl/describe';
export { mergeVersions } from '../xml/merge-versions';
export { describeXsd } from './describe';
