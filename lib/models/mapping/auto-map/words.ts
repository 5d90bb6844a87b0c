import { hasOwn } from '../../../base/built-ins';

/** Each line is a word, then its usual short forms and twins. */
const spellings = [
  'account acct acc',
  'address addr',
  'amount amt',
  'average avg',
  'birth dob',
  'category cat',
  'code cd',
  'company co',
  'country ctry cntry',
  'currency ccy curr',
  'customer cust client buyer',
  'date dt',
  'department dept',
  'description desc descr',
  'document doc',
  'email mail',
  'employee emp',
  'first given fore',
  'id identifier',
  'image img',
  'invoice inv',
  'last family sur',
  'latitude lat',
  'longitude lon lng',
  'maximum max',
  'message msg',
  'minimum min',
  'name nm',
  'number no num nr nbr',
  'order ord',
  'organization organisation org',
  'percent pct',
  'phone tel telephone',
  'product prod',
  'quantity qty',
  'reference ref',
  'street str',
  'total tot',
  'value val',
  'weight wt',
  'bill billing',
  'ship shipping shipment delivery',
  'color colour',
];

/** Names that are one word as written, but say more. */
const phrases: Record<string, string> = {
  dob: 'birth date',
  birthday: 'birth date',
  surname: 'last name',
  lname: 'last name',
  forename: 'first name',
  fname: 'first name',
  zip: 'postal code',
  zipcode: 'postal code',
  postcode: 'postal code',
  phonenumber: 'phone',
  emailaddress: 'email',
};

let longForms: Map<string, string> | undefined;

/** The word that a short form or a twin stands for. */
function longFormOf(word: string): string | undefined {
  longForms ??= new Map(
    spellings.flatMap((line) => {
      const words = line.split(' ');
      return words.map((each) => [each, words[0]!]);
    }),
  );
  return longForms.get(word);
}

export const isSpelling = (word: string): boolean =>
  longFormOf(word) !== undefined || hasOwn(phrases, word);

const phraseOf = (word: string): string[] | undefined =>
  hasOwn(phrases, word) ? phrases[word]!.split(' ') : undefined;

function singular(word: string): string {
  if (word.length < 4 || /(ss|us|is)$/.test(word)) return word;
  return word.replace(/ies$/, 'y').replace(/(ss|x|ch|sh)es$|s$/, '$1');
}

/**
 * Cuts a name at separators and at capitals, as in `customerID` and `XMLName`, and drops accents.
 */
function splitName(name: string): string[] {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '');
  const spaced = plain.replace(/(\p{Ll})(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1$3 $2$4');
  const lower = spaced.toLowerCase().replace(/\be\W?mail/, 'email');
  return lower.match(/\p{L}+|\p{N}+|%/gu) ?? [];
}

const usualForm = (word: string): string =>
  longFormOf(word) ?? longFormOf(singular(word)) ?? singular(word);

/** The words of a name, whatever its case, separators, accents, plurals and abbreviations. */
export function wordsOf(name: string): string[] {
  const words = splitName(name)
    .filter((word) => word !== 'of')
    .flatMap((word) => phraseOf(word) ?? usualForm(word));
  // A phrase may bring a word twice, as "dob date" does. Only a number may repeat.
  const isNoRepeat = (word: string, at: number): boolean =>
    word !== words[at - 1] || /\d/.test(word);
  return phraseOf(words.join('')) ?? words.filter(isNoRepeat);
}
