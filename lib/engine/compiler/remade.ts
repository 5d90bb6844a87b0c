import type { Members } from '../../formats/values/value';

type Make<From> = (from: From) => Members;

interface Recipe<From> {
  from: From;
}

/**
 * Gives a function that stands for `make`, for results that are too large to be kept. What it gives
 * reads as the result does, and cannot be changed. It is made again once another has been read.
 */
export function remaking<From>(make: Make<From>): Make<From> {
  let last: { recipe: Recipe<From>; made: Members } | undefined;
  const madeBy = (recipe: Recipe<From>): Members => {
    if (last?.recipe !== recipe) last = { recipe, made: make(recipe.from) };
    return last.made;
  };
  const handler: ProxyHandler<Recipe<From>> = {
    get: (recipe, name) => Reflect.get(madeBy(recipe), name),
    has: (recipe, name) => name in madeBy(recipe),
    defineProperty: () => false,
    ownKeys: (recipe) => Object.keys(madeBy(recipe)),
    getOwnPropertyDescriptor: (recipe, name) =>
      typeof name === 'string' ? Object.getOwnPropertyDescriptor(madeBy(recipe), name) : undefined,
  };
  return (from) => {
    const recipe = { from };
    // Whatever is amiss shows now, while it is known which record is being mapped.
    madeBy(recipe);
    return new Proxy(recipe, handler) as unknown as Members;
  };
}
