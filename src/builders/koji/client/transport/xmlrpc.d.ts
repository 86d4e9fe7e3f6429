declare module "xmlrpc/lib/customtype.js" {
  export default class CustomType {
    constructor(raw: string);
    tagName: string;
  }
}

declare module "xmlrpc/lib/serializer.js" {
  export function serializeMethodCall(method: string, params: readonly unknown[]): string;
}

declare module "xmlrpc/lib/deserializer.js" {
  /** As much of a stream as the deserializer uses. */
  interface Source {
    setEncoding(): void;
    on(): void;
    pipe(parser: { end(text: string): void }): void;
  }
  export default class Deserializer {
    deserializeMethodResponse(source: Source, done: (error: Error | null, value?: unknown) => void): void;
  }
}
