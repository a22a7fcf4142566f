/** What wasm-bindgen writes at build time from src/bin/package.rs, for the type checker. */
export default function init(source: { module_or_path: Uint8Array }): Promise<unknown>;
export function svg(analysis: unknown, options: string): string;
export class Engine {
  missing(text: string, options: string): string[];
  load(bytes: Uint8Array): void;
  analyze(text: string, options: string): string[];
}
export function parse(text: string, lexicon: string, options: string): string;
