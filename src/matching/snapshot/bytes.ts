type ViewClass = new (buffer: ArrayBuffer) => object;

const TYPED_ARRAY = Reflect.getPrototypeOf(Uint8Array.prototype) as object;

/** A live view of the bytes of a buffer, a typed array or a DataView. It throws for a detached or shared buffer. */
export function bytesOf(value: object): Uint8Array {
  // The platform's own getters, since a subclass may have others.
  if (!ArrayBuffer.isView(value)) {
    return new Uint8Array(value as ArrayBuffer, 0, Reflect.get(ArrayBuffer.prototype, 'byteLength', value));
  }
  const prototype = typeNameOf(value) ? TYPED_ARRAY : DataView.prototype;
  const read = (key: string): never => Reflect.get(prototype, key, value) as never;
  return new Uint8Array(read('buffer'), read('byteOffset'), read('byteLength'));
}

/** A new buffer with these bytes, or a view of it of the same built-in class as `source`. */
export function copyOfBytes(source: object, bytes: Uint8Array): object {
  const { buffer } = bytes.slice();
  if (!ArrayBuffer.isView(source)) return buffer;
  return new (Reflect.get(globalThis, typeNameOf(source) ?? 'DataView') as ViewClass)(buffer);
}

/** `'Uint8Array'` for a Buffer, and nothing for a DataView. */
function typeNameOf(view: object): string | undefined {
  return Reflect.get(TYPED_ARRAY, Symbol.toStringTag, view) as string | undefined;
}
