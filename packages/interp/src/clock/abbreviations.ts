/** Hours east of Greenwich, and the names that Tcl gives them. A star marks summer time. */
const ABBREVIATIONS =
  "-12 idlw,-11 nt,-10 hst cat ahst,-9 yst *hdt,-8 pst *ydt,-7 mst *pdt,-6 cst *mdt,-5 est *cdt," +
  "-4 ast *edt,-3.5 nft nst,-3 *adt,-2.5 *ndt,-2 at,-1 wat,0 gmt ut utc uct wet z," +
  "1 cet met mewt swt fwt *bst,2 eet *cest *mest *sst *fst,3 bt *eest,3.5 it,4 zp4,5 zp5,5.5 ist," +
  "6 zp6,7 wast,7.5 jt,8 cct *wadt,9 jst kst,9.5 cast,10 east gst *kdt,10.5 *cadt,11 *eadt," +
  "12 nzt nzst idle,13 *nzdt";

/** What a zone's abbreviation or military letter, in lower case, means in a date being scanned. */
export function findAbbreviation(name: string): { hours: number; summer: boolean } | undefined {
  if (/^[a-ik-y]$/.test(name)) {
    const place = "abcdefghiklmnopqrstuvwxy".indexOf(name) + 1;
    return { hours: place > 12 ? 12 - place : place, summer: false };
  }
  for (const group of ABBREVIATIONS.split(",")) {
    const [hours, ...names] = group.split(" ");
    const summer = names.includes(`*${name}`);
    if (summer || names.includes(name)) return { hours: Number(hours), summer };
  }
  return undefined;
}
