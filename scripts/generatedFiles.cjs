const { compileFunction } = require("node:vm");

/**
 * A webpack plugin that runs a bundle instead of emitting it, and emits what the bundle's `files()` returns.
 * This is how files that come from the TypeScript declarations get into the build.
 */
function generatedFiles(bundle) {
  return (compiler) => {
    const { Compilation, sources } = compiler.webpack;
    compiler.hooks.thisCompilation.tap("generatedFiles", (compilation) => {
      const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONS;
      compilation.hooks.processAssets.tap({ name: "generatedFiles", stage }, (assets) => {
        if (compilation.errors.length > 0) return;
        const loaded = {};
        compileFunction(assets[bundle].source().toString(), ["module", "require"])(loaded, require);
        compilation.deleteAsset(bundle);
        for (const [name, text] of Object.entries(loaded.exports.files())) {
          compilation.emitAsset(name, new sources.RawSource(text));
        }
      });
    });
  };
}

module.exports = { generatedFiles };
