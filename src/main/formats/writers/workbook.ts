/** Encodes a plain workbook (ECMA-376, SpreadsheetML) as a stream, so that no sheet is ever whole in memory. */
import type { Cell } from '@core/text/table';
import { Zip, ZipDeflate } from 'fflate';

export interface Sheet {
  /** Letters alone. */
  name: string;
  /** It is bold, and stays in view. */
  header: string[];
  /** Characters. */
  widths: number[];
  batches: AsyncIterable<Cell[][]> | Iterable<Cell[][]>;
}

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPES = 'application/vnd.openxmlformats-';
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
/** Higher levels take twice as long to save a tenth. */
const COMPRESSION = { level: 1 } as const;

const STYLES = `<styleSheet xmlns="${MAIN}">
<fonts count="2">${['', '<b/>'].map((bold) => `<font>${bold}<sz val="11"/><name val="Calibri"/></font>`).join('')}</fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="2"><xf xfId="0"/><xf xfId="0" fontId="1" applyFont="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

/** XML cannot hold most control characters even as references, so they become U+FFFD. */
function escaped(text: string): string {
  return text
    .replace(/[&<>\r]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[^\t\n\x20-\uFFFD]/g, '\uFFFD');
}

/** A, B, … Z, AA, … */
function lettersOf(column: number): string {
  return (
    (column < 26 ? '' : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26))
  );
}

async function* sheetXml({ header, widths, batches }: Sheet): AsyncGenerator<string> {
  const letters = header.map((_, column) => lettersOf(column));
  let line = 0;
  const rowXml = (cells: Cell[], style = ''): string => {
    let xml = `<row r="${++line}">`;
    cells.forEach((cell, column) => {
      const start = `<c r="${letters[column]}${line}"${style}`;
      if (typeof cell === 'number') xml += Number.isFinite(cell) ? `${start}><v>${cell}</v></c>` : '';
      // Typed as text, so a name like =1+1 is never a formula.
      else if (cell !== null && cell !== '')
        xml += `${start} t="inlineStr"><is><t xml:space="preserve">${escaped(String(cell))}</t></is></c>`;
    });
    return `${xml}</row>`;
  };
  const columns = widths.map(
    (width, i) => `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`,
  );
  yield `<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0">
<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols>${columns.join('')}</cols><sheetData>${rowXml(header, ' s="1"')}`;
  for await (const batch of batches) yield batch.map((cells) => rowXml(cells)).join('');
  yield '</sheetData></worksheet>';
}

function relationships(targets: [type: string, target: string][]): string {
  const list = targets.map(
    ([type, target], i) => `<Relationship Id="rId${i + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list.join('')}</Relationships>`;
}

/** The files of the archive, each as pieces of XML. */
function partsOf(sheets: Sheet[]): [name: string, pieces: AsyncIterable<string> | string[]][] {
  const members: [string, string][] = [
    ...sheets.map((_, i): [string, string] => ['worksheet', `worksheets/sheet${i + 1}.xml`]),
    ['styles', 'styles.xml'],
  ];
  const overrides = [['sheet.main', 'workbook.xml'], ...members].map(
    ([type, name]) =>
      `<Override PartName="/xl/${name}" ContentType="${TYPES}officedocument.spreadsheetml.${type}+xml"/>`,
  );
  const types = `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="${TYPES}package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>${overrides.join('')}</Types>`;
  const list = sheets.map(({ name }, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`);
  const workbook = `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}">
<bookViews><workbookView/></bookViews><sheets>${list.join('')}</sheets></workbook>`;
  return [
    ['[Content_Types].xml', [types]],
    ['_rels/.rels', [relationships([['officeDocument', 'xl/workbook.xml']])]],
    ['xl/workbook.xml', [workbook]],
    ['xl/_rels/workbook.xml.rels', [relationships(members)]],
    ['xl/styles.xml', [STYLES]],
    ...sheets.map((sheet, i): [string, AsyncIterable<string>] => [`xl/${members[i][1]}`, sheetXml(sheet)]),
  ];
}

export async function* workbookBytes(sheets: Sheet[]): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  for (const [name, pieces] of partsOf(sheets)) {
    const part = new ZipDeflate(name, COMPRESSION);
    zip.add(part);
    part.push(Buffer.from(DECLARATION));
    for await (const piece of pieces) {
      part.push(Buffer.from(piece));
      yield* ready.splice(0);
    }
    part.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}
