/** Each source, with what a report's text says where it uses it. */
const REFERENCES: [use: RegExp, source: string][] = [
  [
    /Groenendijk/,
    'Battjes, J. A. and Groenendijk, H. W. (2000). Wave height distributions on shallow foreshores. Coastal Engineering 40, 161–182.',
  ],
  [
    /Battjes.{1,5}Janssen/,
    'Battjes, J. A. and Janssen, J. P. F. M. (1978). Energy loss and set-up due to breaking of random waves. Proc. 16th Int. Conf. Coastal Engineering, 569–587.',
  ],
  [
    /Dally|[Ww]ave.by.wave/,
    'Dally, W. R. (1990). Random breaking waves: a closed-form solution for planar beaches. Coastal Engineering 14, 233–263.',
  ],
  [
    /Forristall/,
    'Forristall, G. Z. (1978). On the statistical distribution of wave heights in a storm. J. Geophysical Research 83(C5), 2353–2358.',
  ],
  [
    /Giménez/,
    'Giménez, M. H., Sánchez-Carratalá, C. R. and Medina, J. R. (1994). Analysis of false waves in numerical sea simulations. Ocean Engineering 21(8), 751–764.',
  ],
  [
    /Long(’s| \(?1991)|Modified Rayleigh/,
    'Long, C. E. (1991). Wave height distributions in multiple-peaked seas. Technical Report CERC-91-7, US Army Engineer Waterways Experiment Station.',
  ],
  [
    /Longuet-Higgins,? \(?1983/,
    'Longuet-Higgins, M. S. (1983). On the joint distribution of wave periods and amplitudes in a random wave field. Proc. Royal Society of London A 389, 241–258.',
  ],
  [
    /Memos|Joint density/,
    'Memos, C. D. and Tzanis, K. (2000). Joint distribution of wave heights and periods in waters of any depth. J. Waterway, Port, Coastal, and Ocean Engineering 126(3), 162–172.',
  ],
  [
    /Robillard|Ochi/,
    'Robillard, D. J. and Ochi, M. K. (1996). Transition of stochastic characteristics of waves in the nearshore zone. Proc. 25th Int. Conf. Coastal Engineering, chapter 69.',
  ],
  [
    /Veltcheva/,
    'Veltcheva, A. and Nakamura, S. (2000). Wave groups and low frequency waves in the coastal zone. Report of the Port and Harbour Research Institute 39(4), 75–94.',
  ],
  [
    /Kuik/,
    'Kuik, A. J., van Vledder, G. Ph. and Holthuijsen, L. H. (1988). A method for the routine analysis of pitch-and-roll buoy wave data. J. Physical Oceanography 18, 1020–1034.',
  ],
  [
    /Welch/,
    'Welch, P. D. (1967). The use of fast Fourier transform for the estimation of power spectra. IEEE Trans. Audio and Electroacoustics 15(2), 70–73.',
  ],
  [
    /WMO|JONSWAP|Pierson/,
    'World Meteorological Organization. Guide to Wave Analysis and Forecasting, WMO-No. 702, chapter 1.',
  ],
];

/** `text` is all that the report says of its methods: captions, legends, definitions and the methods paragraph. */
export function referencesOf(text: string): string[] {
  return REFERENCES.flatMap(([use, source]) => (use.test(text) ? source : [])).sort();
}
