/** What wasm-bindgen writes at build time, for the type checker. */
export default function init(): Promise<unknown>;
