declare module "seek-bzip" {
  interface Input {
    readByte(): number;
    read(into: Buffer, offset: number, length: number): number;
  }
  interface Output {
    writeByte(byte: number): void;
  }
  const bzip: {
    decode(input: Input, output: Output): void;
    decodeBlock(input: Buffer, startBit: number, output: Output): void;
  };
  export default bzip;
}
