import { createCipheriv, createDecipheriv, createHmac, randomBytes } from 'node:crypto';

const CIPHER = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/**
 * What a client shows with each request of an HTTP socket: the node that holds the socket, and a
 * secret. The secret is never stored, so the database cannot open what is sealed with it.
 */
export class SocketCredential {
  /** Names the socket, and gives nothing away. */
  readonly socketId: string;

  static create(nodeId: string): SocketCredential {
    return new SocketCredential(nodeId, randomBytes(32).toString('base64url'));
  }

  static parse(text = ''): SocketCredential | undefined {
    const [, nodeId, secret] = /^([\da-f-]{36})\.([\w-]{43})$/.exec(text) ?? [];
    return nodeId && secret ? new SocketCredential(nodeId, secret) : undefined;
  }

  private constructor(
    readonly nodeId: string,
    private readonly secret: string,
  ) {
    this.socketId = this.derive('id').toString('base64url');
  }

  reveal(): string {
    return `${this.nodeId}.${this.secret}`;
  }

  /** The result opens only with the same `label`. */
  seal(label: string, text: string): Buffer {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, this.derive(`key ${label}`), nonce);
    return Buffer.concat([nonce, cipher.update(text), cipher.final(), cipher.getAuthTag()]);
  }

  /** Throws if the bytes have been changed. */
  unseal(label: string, sealed: Uint8Array): string {
    const nonce = sealed.subarray(0, NONCE_BYTES);
    const decipher = createDecipheriv(CIPHER, this.derive(`key ${label}`), nonce, {
      authTagLength: TAG_BYTES,
    });
    decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
    const text = decipher.update(sealed.subarray(NONCE_BYTES, -TAG_BYTES));
    return Buffer.concat([text, decipher.final()]).toString();
  }

  private derive(purpose: string): Buffer {
    return createHmac('sha256', this.secret).update(purpose).digest();
  }
}
