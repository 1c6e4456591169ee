import page from '../../../../docs/references.md?raw';

/** The manual's list, one source a line. */
const REFERENCES = page.match(/(?<=^- ).+/gm)!;

/** By first author and year: the names under which a legend or a title uses a source without citing it. */
const METHOD_NAMES: Record<string, RegExp> = {
  'Battjes 2000': /Groenendijk/,
  'Battjes 1978': /Battjes.{1,5}Janssen/,
  'Dally 1985': /Dally’s decay|[Ww]ave.by.wave/,
  'Dally 1990': /Dally(?!.{0,5}1992| et al|’s decay)/,
  'Dally 1992': /[Ww]ave.by.wave/,
  'Forristall 1978': /Forristall/,
  'Long 1991': /Long’s|Modified Rayleigh/,
  'Memos 2000': /Memos|Joint density/,
  'Robillard 1996': /Robillard|Ochi/,
  'Shuto 1974': /Shuto/,
  'Veltcheva 2000': /Hazaki/,
  'Weggel 1972': /Weggel|papers’ constants/,
  'Welch 1967': /Welch/,
  'WMO 1998': /JONSWAP|Pierson/,
};

/** `text` is all that the report says of its methods: captions, legends, definitions and the methods paragraph. */
export function referencesOf(text: string): string[] {
  return REFERENCES.filter((source) => {
    const [, author, year] = /^([^, ]+).*?\((\d{4})\)/.exec(source)!;
    const citation = new RegExp(`${author}( et al\\.|( and | & |–)\\p{L}+)?(’s)?,? \\(?${year}`, 'u');
    return citation.test(text) || METHOD_NAMES[`${author} ${year}`]?.test(text);
  });
}
