import { exportSPKI, generateKeyPair, SignJWT, type JWTPayload } from 'jose';

const AUDIENCE = 'sunroom';

/** Stands in for one of the clinic's own sign-ins, such as Auth0. It vouches for whoever asks. */
export interface IdentityProvider {
  /** An `identity` setting that takes its tokens. */
  trust: { issuer: string; audience: string; publicKeyPem: string };
  issueToken(subject: string, claims: JWTPayload): Promise<string>;
}

export async function createIdentityProvider(issuer: string): Promise<IdentityProvider> {
  const { privateKey, publicKey } = await generateKeyPair('ES256');
  return {
    trust: { issuer, audience: AUDIENCE, publicKeyPem: await exportSPKI(publicKey) },
    issueToken: (subject, claims) =>
      new SignJWT(claims)
        .setProtectedHeader({ alg: 'ES256' })
        .setIssuer(issuer)
        .setAudience(AUDIENCE)
        .setSubject(subject)
        .setIssuedAt()
        .setExpirationTime('10m')
        .sign(privateKey),
  };
}
