import type { Datatype } from './datatype';

export const hexBinary: Datatype = {
  name: 'hexBinary',
  family: 'hexBinary',
  isValid: (text) => text.length % 2 === 0 && !/[^\da-fA-F]/.test(text),
  key: (text) => text.toUpperCase(),
  length: { unit: 'bytes', of: (text) => text.length / 2 },
};

const unspaced = (text: string): string => text.replaceAll(' ', '');

/** The bits that are left over before the padding must be zero. */
const lastQuartet = /^(?:[^=]*|[^=]{2}[AEIMQUYcgkosw048]=|[^=][AQgw]==)$/;

function isBase64(text: string): boolean {
  if (text.length % 4 !== 0 || /[^A-Za-z\d+/=]/.test(text)) return false;
  return !text.slice(0, -4).includes('=') && lastQuartet.test(text.slice(-4));
}

export const base64Binary: Datatype = {
  name: 'base64Binary',
  family: 'base64Binary',
  isValid: (text) => isBase64(unspaced(text)),
  key: unspaced,
  length: { unit: 'bytes', of: (text) => Math.floor(text.replace(/[ =]/g, '').length * 0.75) },
};
