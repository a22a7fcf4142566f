/**
 * Runs Kojima's passes, whose code comes only now.
 * @param {Uint8Array<ArrayBuffer>} program @param {string} analysis
 */
export async function extract(program, analysis) {
  const { default: init, passes } = await import("./extraction.js");
  await init({ module_or_path: program });
  return passes(analysis);
}
