const REFERENCES = [
  'Battjes, J. A. and Groenendijk, H. W. (2000). Wave height distributions on shallow foreshores. Coastal Engineering 40, 161–182.',
  'Battjes, J. A. and Janssen, J. P. F. M. (1978). Energy loss and set-up due to breaking of random waves. Proc. 16th Int. Conf. Coastal Engineering, 569–587.',
  'Battjes, J. A. and Stive, M. J. F. (1985). Calibration and verification of a dissipation model for random breaking waves. J. Geophysical Research 90(C5), 9159–9167.',
  'Battjes, J. A., Bakkenes, H. J., Janssen, T. T. and van Dongeren, A. R. (2004). Shoaling of subharmonic gravity waves. J. Geophysical Research 109, C02009.',
  'Bonneton, P. and Lannes, D. (2017). Recovering water wave elevation from pressure measurements. J. Fluid Mechanics 833, 399–429.',
  'Dally, W. R. (1990). Random breaking waves: a closed-form solution for planar beaches. Coastal Engineering 14, 233–263.',
  'Dally, W. R. (1992). Random breaking waves: field verification of a wave-by-wave algorithm for engineering application. Coastal Engineering 16, 369–397.',
  'Dongeren, A. van, Battjes, J., Janssen, T., van Noorloos, J., Steenhauer, K., Steenbergen, G. and Reniers, A. (2007). Shoaling and shoreline dissipation of low-frequency waves. J. Geophysical Research 112, C02011.',
  'Forristall, G. Z. (1978). On the statistical distribution of wave heights in a storm. J. Geophysical Research 83(C5), 2353–2358.',
  'Funke, E. R. and Mansard, E. P. D. (1980). On the synthesis of realistic sea states. Proc. 17th Int. Conf. Coastal Engineering, 2974–2991.',
  'Giménez, M. H., Sánchez-Carratalá, C. R. and Medina, J. R. (1994). Analysis of false waves in numerical sea simulations. Ocean Engineering 21(8), 751–764.',
  'Goda, Y. (1970). Numerical experiments on wave statistics with spectral simulation. Report of the Port and Harbour Research Institute 9(3), 3–57.',
  'Guza, R. T., Thornton, E. B. and Holman, R. A. (1984). Swash on steep and shallow beaches. Proc. 19th Int. Conf. Coastal Engineering, 708–723.',
  'Hasselmann, K. (1962). On the non-linear energy transfer in a gravity-wave spectrum. Part 1. General theory. J. Fluid Mechanics 12, 481–500.',
  'Herbers, T. H. C., Elgar, S. and Guza, R. T. (1994). Infragravity-frequency (0.005–0.05 Hz) motions on the shelf. Part I: Forced waves. J. Physical Oceanography 24, 917–927.',
  'Herbers, T. H. C., Russnogle, N. R. and Elgar, S. (2000). Spectral energy balance of breaking waves within the surf zone. J. Physical Oceanography 30, 2723–2737.',
  'Janssen, T. T., Battjes, J. A. and van Dongeren, A. R. (2003). Long waves induced by short-wave groups over a sloping bottom. J. Geophysical Research 108(C8), 3252.',
  'Kim, Y. C. and Powers, E. J. (1979). Digital bispectral analysis and its applications to nonlinear wave interactions. IEEE Trans. Plasma Science 7(2), 120–131.',
  'Kuik, A. J., van Vledder, G. Ph. and Holthuijsen, L. H. (1988). A method for the routine analysis of pitch-and-roll buoy wave data. J. Physical Oceanography 18, 1020–1034.',
  'Long, C. E. (1991). Wave height distributions in multiple-peaked seas. Technical Report CERC-91-7, US Army Engineer Waterways Experiment Station.',
  'Longuet-Higgins, M. S. (1983). On the joint distribution of wave periods and amplitudes in a random wave field. Proc. Royal Society of London A 389, 241–258.',
  'Memos, C. D. and Tzanis, K. (2000). Joint distribution of wave heights and periods in waters of any depth. J. Waterway, Port, Coastal, and Ocean Engineering 126(3), 162–172.',
  'Robillard, D. J. and Ochi, M. K. (1996). Transition of stochastic characteristics of waves in the nearshore zone. Proc. 25th Int. Conf. Coastal Engineering, chapter 69.',
  'Roelvink, J. A. (1993). Dissipation in random wave groups incident on a beach. Coastal Engineering 19, 127–150.',
  'Ruessink, B. G., Walstra, D. J. R. and Southgate, H. N. (2003). Calibration and verification of a parametric wave model on barred beaches. Coastal Engineering 48, 139–149.',
  'Veltcheva, A. and Nakamura, S. (2000). Wave groups and low frequency waves in the coastal zone. Report of the Port and Harbour Research Institute 39(4), 75–94.',
  'Welch, P. D. (1967). The use of fast Fourier transform for the estimation of power spectra. IEEE Trans. Audio and Electroacoustics 15(2), 70–73.',
  'WMO (1998). Guide to Wave Analysis and Forecasting, WMO-No. 702, chapter 1. World Meteorological Organization.',
  'Zelt, J. A. and Skjelbreia, J. E. (1992). Estimating incident and reflected wave fields using an arbitrary number of wave gauges. Proc. 23rd Int. Conf. Coastal Engineering, 777–789.',
];

/** By first author and year: the names under which a legend or a title uses a source without citing it. */
const METHOD_NAMES: Record<string, RegExp> = {
  'Battjes 2000': /Groenendijk/,
  'Battjes 1978': /Battjes.{1,5}Janssen/,
  'Dally 1990': /Dally(?!.{0,5}1992)/,
  'Dally 1992': /[Ww]ave.by.wave/,
  'Forristall 1978': /Forristall/,
  'Long 1991': /Long’s|Modified Rayleigh/,
  'Memos 2000': /Memos|Joint density/,
  'Robillard 1996': /Robillard|Ochi/,
  'Veltcheva 2000': /Hazaki/,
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
