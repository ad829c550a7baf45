import { X509Certificate } from "node:crypto";
import type { DetailedPeerCertificate } from "node:tls";

/** The most specific part comes first, as in RFC 2253. */
const distinguishedName = (lines = ""): string => lines.split("\n").reverse().join(",");

/** The keys and values that `tls::status` and the `verify` callback have for a certificate. */
export function describeCertificate(der: Uint8Array | undefined): string[] {
  if (!der) return [];
  const certificate = new X509Certificate(der);
  return Object.entries({
    sha1_hash: certificate.fingerprint.replaceAll(":", ""),
    subject: distinguishedName(certificate.subject),
    issuer: distinguishedName(certificate.issuer),
    notBefore: certificate.validFrom,
    notAfter: certificate.validTo,
    serial: certificate.serialNumber,
    certificate: certificate.toString(),
  }).flat();
}

/** A certificate and its issuers. */
export function chainOf(leaf: DetailedPeerCertificate | undefined): Uint8Array[] {
  const chain = new Set<DetailedPeerCertificate>();
  for (let link = leaf; link?.raw && !chain.has(link); link = link.issuerCertificate)
    chain.add(link);
  return [...chain].map(({ raw }) => raw);
}
