/** What wasm-bindgen writes at build time, for the type checker. */
export default function init(options: { module_or_path: BufferSource }): Promise<unknown>;
export function passes(analysis: string): string;
