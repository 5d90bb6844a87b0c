import type { Help } from './help';

export const financeHelp: Help<'Finance'> = {
  payment: [
    'The payment in each period for a loan. Money paid out is negative.',
    'ROUND(PMT(6% / 12, 48, 10000), 2)',
    -234.85,
  ],
  presentValue: ['What later payments are worth today.', 'ROUND(PV(5%, 10, -100), 2)', 772.17],
  futureValue: ['What payments and a first sum grow to.', 'ROUND(FV(5%, 10, -100), 2)', 1257.79],
  periods: ['How many payments it takes.', 'ROUND(NPER(1%, -100, 1000), 1)', 10.6],
  rate: ['The interest rate for each period.', 'ROUND(RATE(48, -234.85, 10000), 4)', 0.005],
};
