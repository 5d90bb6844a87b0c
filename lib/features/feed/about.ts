import type { About } from '../../models/diagram/about';

export const about: About = {
  settings: {
    confirm: {
      label: 'Ask first',
      help: 'A question to answer before a change counts.',
      example: 'No question',
      only: 'input',
    },
  },
};
