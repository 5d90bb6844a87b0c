// The text of docs/settings.md, from the comments at the declarations of the settings.
import { readFileSync } from 'node:fs';
import { format } from 'prettier';
import ts from 'typescript';

/** The members of an interface, or of the object that a constant holds. */
function membersOf(path, name) {
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  const declared = file.statements
    .flatMap((statement) => statement.declarationList?.declarations ?? statement)
    .find((declaration) => declaration.name?.text === name);
  return declared.members ?? declared.initializer.properties;
}

/** A link to a page of the manual, under the page's title. */
function linkTo(address) {
  const [, title] = /^# (.+)/m.exec(readFileSync(`docs/${address.split('#')[0]}`, 'utf8'));
  return `[${title}](${address})`;
}

function rowOf(member) {
  const comment = member.jsDoc?.at(-1);
  if (!comment) throw new Error(`The setting ${member.name.text} needs a doc comment.`);
  const meaning = comment.comment.replace(/\s+/g, ' ').replaceAll('|', '\\|');
  const address = /@see (\S+)/.exec(comment.getText())?.[1];
  return `| \`${member.name.text}\` | ${meaning}${address ? ` See ${linkTo(address)}.` : ''} |`;
}

/** A table of the members. A line comment among them starts a new table, and is its heading. */
function tablesOf(path, name) {
  const head = '| Setting | Meaning |\n|-|-|\n';
  const rows = membersOf(path, name).map((member, index) => {
    const heading = /^\s*\/\/ (.+)/.exec(member.getFullText())?.[1];
    if (heading) return `\n### ${heading}\n\n${head}${rowOf(member)}`;
    return index === 0 ? head + rowOf(member) : rowOf(member);
  });
  return rows.join('\n');
}

export function settingsPage() {
  const text = `<!-- Written by "npm run docs", with test/support/docs/settings-page.js. Edit the comments at the declarations that it names. -->

# Settings

Settings say how each field of a drawing looks and behaves. You can give them [in code or in the drawing](fields.md), or keep them in a settings file such as this one:

\`\`\`json
{
  "svgwire": "diagram",
  "version": 1,
  "fields": {
    "depth": { "control": "number", "value": 2, "unit": "m" },
    "volume": { "formula": "depth * 12.5" }
  }
}
\`\`\`

Save it as \`tank.json\`, and name it in the \`settings\` attribute or option:

\`\`\`html
<svg-wire src="tank.svg" settings="tank.json"></svg-wire>
\`\`\`

## Settings of a field

In a setting, write a number with a decimal point, whatever the page's language. A list can be an array or text with commas.

${tablesOf('lib/models/diagram/settings.ts', 'FieldSettings')}

## Settings of a table

A [table](data-on-shapes.md) takes the settings of a field, and applies them to the shape of each row. Its \`formula\` gives a row's value from columns and fields, and is by default the first column of numbers. A table also has these:

${tablesOf('lib/views/diagram/options.ts', 'TableOptions')}

## Settings of a place

A [place](live-drawings.md#places) has \`x\`, \`y\`, \`width\` and \`height\` in the drawing's coordinates, and may have these:

${tablesOf('lib/views/diagram/options.ts', 'PlaceOptions')}

## The settings file

[The studio](studio.md) and \`diagram.toJSON()\` write settings files. A file must have \`"svgwire": "diagram"\` and \`"version": 1\`, and a newer version is refused. It never holds code, and cannot name a feed or allow other origins.

Each of its other keys is also [an option of the diagram](diagram.md#options), and the option wins:

${tablesOf('lib/models/diagram/saved-settings.ts', 'KEPT')}
`;
  return format(text, { parser: 'markdown', printWidth: 100 });
}
