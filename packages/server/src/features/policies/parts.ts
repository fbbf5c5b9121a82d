/** One thing that a request does, such as a call in a batch. */
export interface RequestPart {
  /** Names it in a refusal, such as `calls[2]`. It must not quote the request. */
  name: string;
  facts: unknown;
  /** It only serves the other parts, so it needs no rule of its own, though one may refuse it. */
  isAuxiliary?: boolean;
}

/** The `facts` of a request that does several things. The rules must allow each of them. */
export class RequestParts {
  constructor(readonly parts: readonly RequestPart[]) {}
}
