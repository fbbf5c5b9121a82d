import { ownerOfSession } from './socket-session.js';
import type { ClientSocket } from './socket.js';

/** This node's sockets, which can be looked up by their owner. */
export class OpenSockets {
  readonly all = new Set<ClientSocket>();
  private readonly byOwner = new Map<string, ClientSocket[]>();

  add(socket: ClientSocket): void {
    this.all.add(socket);
  }

  remove(socket: ClientSocket): void {
    this.removeFromOwner(socket);
    this.all.delete(socket);
  }

  /** The sockets of a user, or of a visitor's session. */
  ownedBy(owner: string | null): ClientSocket[] {
    return (owner && this.byOwner.get(owner)) || [];
  }

  owners(): string[] {
    return [...this.byOwner.keys()];
  }

  /** Runs `update`, which may change whose socket it is. */
  updateSession(socket: ClientSocket, update: () => void): void {
    this.removeFromOwner(socket);
    update();
    const owner = ownerOfSession(socket.session);
    if (owner) this.byOwner.set(owner, this.ownedBy(owner).concat(socket));
  }

  private removeFromOwner(socket: ClientSocket): void {
    const owner = ownerOfSession(socket.session);
    if (!owner) return;
    const others = this.ownedBy(owner).filter((other) => other !== socket);
    if (others.length > 0) this.byOwner.set(owner, others);
    else this.byOwner.delete(owner);
  }
}
