import { findLast } from '../../base/built-ins';
import { decodeUri } from '../schema/schema-files';
import { isMembers, type Members, type Value } from '../values/value';
import { entriesOf, listOf } from './keywords';
import type { References } from './references';

const methods = /^(get|put|post|delete|options|head|patch|trace|query)$/;

/**
 * The schemas of an OpenAPI file's requests and responses. One that only refers to another has the
 * name of that, as `Pet` for `Pet.yaml`. The rest are named for their operation.
 */
export function operationSchemas(top: Members, references: References): Map<string, Value> {
  const schemas = new Map<string, Value>();
  const seen = new Set<unknown>();
  for (const [label, body] of bodiesOf(top, references)) {
    const media = entriesOf(body.content).map(([, each]) => (isMembers(each) ? each.schema : null));
    for (const schema of [body.schema, ...media].filter(isMembers)) {
      const { $ref } = schema;
      const identity = typeof $ref === 'string' ? references.addressOf($ref, schema) : schema;
      if (seen.has(identity)) continue;
      seen.add(identity);
      const own = typeof $ref === 'string' ? nameIn($ref) : '';
      let name = own && !schemas.has(own) ? own : label;
      if (schemas.has(name)) name = `${label} (${schemas.size + 1})`;
      schemas.set(name, schema);
    }
  }
  return schemas;
}

function nameIn(reference: string): string {
  const last = findLast(decodeUri(reference).split(/[/#]/), Boolean) ?? '';
  return last.replace(/(\.schema)?\.(json|ya?ml)$/i, '');
}

function* bodiesOf(top: Members, references: References): Generator<[string, Members]> {
  const open = (value: Value): Members => references.resolve(value);
  const entries = (value: Value): [string, Value][] =>
    entriesOf(open(value)).filter(([key]) => !key.startsWith('x-'));
  const pathItems = new Set<Members>();

  for (const [path, held] of [top.paths, top.webhooks].flatMap(entries)) {
    const pathItem = open(held);
    if (pathItems.has(pathItem)) continue;
    pathItems.add(pathItem);
    for (const method of Object.keys(pathItem).filter((key) => methods.test(key))) {
      const { operationId, requestBody, parameters, responses } = open(pathItem[method]);
      const name =
        typeof operationId === 'string' ? operationId : `${method.toUpperCase()} ${path}`;
      yield [`${name} request`, open(requestBody)];
      // Only Swagger 2 has the body among the parameters, so only there are their files needed.
      for (const each of top.swagger ? [parameters, pathItem.parameters].flatMap(listOf) : []) {
        const parameter = open(each);
        if (parameter.in === 'body') yield [`${name} request`, parameter];
      }
      for (const [status, response] of entries(responses)) {
        yield [`${name} response ${status}`, open(response)];
      }
    }
  }
  const { requestBodies, responses } = open(top.components);
  for (const [name, body] of [requestBodies, responses, top.responses].flatMap(entries)) {
    yield [name, open(body)];
  }
}
