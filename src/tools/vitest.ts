// What we rely on in Vitest and it does not document, beside what it has from Jest.

/** What Vitest's stack frames hold. Vitest 3 leaves a part of `spyOn` to the package tinyspy. */
export const VITEST_FRAMES = {
  /** Its packages, after the last `node_modules`. */
  packages: /[\\/](@vitest[\\/]\w[\w-]*|vitest[\w-]*|tinyspy|chai|loupe)[\\/]/,
  /** In a browser, it is served in bundles. */
  bundles: /\/deps\/@?vitest|\/__vitest_browser__\//,
  /** Where `toHaveBeenCalled` and the like, and `vi.when`, insist on a mock function. */
  mockAssertion: /\b(assertIsMock|when) \(/,
  spyOn: /\bspyOn\b|tinyspy/,
  /** Where `spyOn` looks for the method's descriptor. Jest's only reads the method. */
  descriptorSearch: /\bgetDescriptor \(|tinyspy/,
  /** Where the snapshot of an error catches it. */
  expectingError: /^\s*at getError \(.*vitest/,
};

/** Vitest rewrites an imported name to `(0,__vi_import_0__.name)`. This gives a function's source as it was written. */
export function withPlainImports(source: string): string {
  return source.replace(/\(0,\s*__(?:vi|vite_ssr)_import_\d+__\.([\w$]+)\)|__(?:vi|vite_ssr)_import_\d+__\./g, '$1');
}

/** Vitest keeps its own exports on the global object, for `import.meta.vitest`. */
export function ambientVi(): unknown {
  const globals = globalThis as { vi?: unknown; __vitest_index__?: { vi?: unknown } };
  return globals.vi ?? globals.__vitest_index__?.vi;
}

/** Whether the test has taken `expect` from its context. Vitest then counts the assertions of that one. */
export function usesOwnExpect(context: object): boolean {
  return (context as { _local?: boolean })._local === true;
}
