import { regionOf, type Locale } from './intl.js';

/**
 * Each entry is a currency, then its regions run together. Most codes are the region and one more letter, and only
 * that letter is given. Regions that are not listed use the US dollar.
 */
const CURRENCIES =
  'EUR:ADATAXBEBGBLCYDEEAEEESEUFIFRGFGPGRHRICIEITLTLULVMCMEMFMQMTNLPMPTRESISKSMTFVAXKYT ' +
  'XOF:BFBJCIGWMLNESNTG XAF:CFCGCMGAGQTD XCD:AGAIDMGDKNLCMSVC XPF:NCPFWF XCG:CWSX SHP:AC AUD:CCCXHMKINFNRTV NZD:CKNUPNTK ' +
  'GBP:GGGSIMJETA DKK:FOGL NOK:BVSJ CHF:LI ILS:PS MAD:EH ZAR:LS ' +
  'A:AOMG B:BOETPARUTH C:CR D:AEAMAUBBBHBMBNBSBZCADZFJGMGYHKIQJMJOKWKYLRLYMAMKNANZRSSBSGSRTNTTTWVN E:CVSL ' +
  'F:BICDCHDJGNHUKMRW G:AWHTPYSDZW H:UA K:CZDKISLAMMMWNOPGSE L:ALBRGEHNMDSZ M:BA N:AFAZBTBYERMXMZNGPEPLROST ' +
  'P:BWCLCOCUDOEGFKGBGILBMOPHSHSSSYTO O:NI Q:GT R:IDINIRKHLKMUMVMYNPOMPKQASASCYEZA S:ARGHILKEKGSOTJTZUZVE ' +
  'T:BDKZMNTMWS U:MRUY V:VU W:KPKRZM X:UG Y:CNJPTR';

/** The currency of the locale's region. */
export function currencyOf(locale: Locale): string {
  const region = regionOf(locale);
  const code = new RegExp(`(\\w+):(?:\\w\\w)*?${region}`).exec(CURRENCIES)?.[1] ?? 'USD';
  return code.length === 1 ? region + code : code;
}
