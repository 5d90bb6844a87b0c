import data from './data/data.css';
import finding from './finding/finding.css';
import frame from './frame/frame.css';
import welcome from './frame/welcome.css';
import colors from './inspector/colors/colors.css';
import inspector from './inspector/inspector.css';
import placing from './placing/placing.css';
import stage from './stage/stage.css';
import takeAway from './take-away/take-away.css';
import { make } from './ui/elements';
import tokens from './ui/tokens.css';
import widgets from './ui/widgets.css';

const sheets = [
  tokens,
  widgets,
  frame,
  welcome,
  finding,
  placing,
  stage,
  colors,
  inspector,

  data,
  takeAway,
];

export function addStyles(): void {
  document.head.append(make('style', {}, sheets.join('\n')));
}
