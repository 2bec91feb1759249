const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const CssPlugin = require("mini-css-extract-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const { BannerPlugin, DefinePlugin } = require("webpack");
const { generatedFiles } = require("./scripts/generatedFiles.cjs");
const { notices } = require("./scripts/notices.cjs");
const { version } = require("./package.json");

const dist = path.resolve(__dirname, process.env.DIST ?? "dist");

const typescript = {
  test: /\.tsx?$/,
  loader: "ts-loader",
  // `npm run typecheck` checks the types, once for all bundles.
  options: { transpileOnly: true },
};

/** A classic script with nothing to fetch, so that formulas never wait for the pane. */
const functions = {
  name: "functions",
  entry: "./src/hosts/excel/functions.ts",
  output: { filename: "functions.js", chunkLoading: false, publicPath: "" },
  plugins: [notices("licenses/functions.txt")],
};

/** functions.json in each language, and the help pages. */
const metadata = {
  name: "metadata",
  target: "node20",
  entry: "./src/hosts/excel/generated/files.ts",
  output: { filename: "files.js", library: { type: "commonjs2" } },
  optimization: { minimize: false },
  plugins: [generatedFiles("files.js")],
};

const cli = {
  name: "cli",
  target: "node20",
  entry: "./src/cli/main.ts",
  output: { filename: "cli.js", chunkFilename: "cli/[name].js" },
  externals: { "office-addin-dev-certs": "commonjs office-addin-dev-certs" },
  optimization: { minimize: false },
  plugins: [
    new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true }),
    new DefinePlugin({ VERSION: JSON.stringify(version) }),
    notices("licenses/cli.txt"),
  ],
};

const PAGES = {
  excel: { entry: "./src/hosts/excel/taskpane.ts", template: "src/hosts/excel/taskpane.html" },
  browser: { entry: "./src/hosts/browser/index.ts", template: "src/hosts/browser/index.html" },
};

/** The hosts' pages are one compilation, so that they share the pane's chunks. */
function pages(hosts) {
  return {
    name: "pages",
    entry: Object.fromEntries(hosts.map((host) => [host, PAGES[host].entry])),
    output: {
      filename: "bundles/[name].[contenthash:8].js",
      assetModuleFilename: "bundles/[name].[contenthash:8][ext]",
      clean: { keep: (file) => !file.startsWith("bundles") },
    },
    module: {
      rules: [
        typescript,
        { test: /\.css$/, use: [CssPlugin.loader, "css-loader"] },
        { test: /\.(png|svg|woff2?)$/, type: "asset/resource" },
      ],
    },
    optimization: {
      splitChunks: { chunks: "all" },
      // The default minifier takes minutes over Univer, and `npm start` waits for it.
      minimizer: [
        new MinimizerPlugin({ minify: MinimizerPlugin.esbuildMinify, parallel: false, extractComments: false }),
      ],
    },
    plugins: [
      new CopyPlugin({
        patterns: ["manifest.xml", { from: "assets", to: "assets" }, { from: "LICENSE", to: "licenses/aktuaria.txt" }],
      }),
      notices("licenses/pages.txt"),
      new CssPlugin({ filename: "bundles/[name].[contenthash:8].css" }),
      ...hosts.map((host) => {
        const { template } = PAGES[host];
        return new HtmlPlugin({ template, filename: path.basename(template), chunks: [host] });
      }),
    ],
  };
}

/** `--env host=excel` or `host=browser` leaves the other host's page out. */
module.exports = ({ host }, { mode = "production" }) =>
  [functions, metadata, cli, pages(host ? [host] : Object.keys(PAGES))].map((part) => ({
    mode,
    context: __dirname,
    // The pages' content security policy forbids eval, which webpack's default source maps use.
    devtool: false,
    resolve: { extensions: [".ts", ".tsx", "..."] },
    module: { rules: [typescript] },
    cache: {
      type: "filesystem",
      name: [part.name, mode, path.basename(dist)].join("-"),
      buildDependencies: { config: [__filename], typescript: [path.join(__dirname, "tsconfig.json")] },
    },
    performance: false,
    stats: "errors-warnings",
    ...part,
    output: { path: dist, ...part.output },
  }));
