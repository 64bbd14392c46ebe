module.exports = {
  roots: ["<rootDir>/spec"],
  testMatch: ["**/*.spec.ts"],
  // Specs are only transpiled, so they can pass what the types forbid. spec/types checks the types.
  transform: {
    "(\\.ts|browser_wasi_shim/.*\\.js)$": [
      "ts-jest",
      {
        tsconfig: { rootDir: ".", allowJs: true, module: "commonjs", moduleResolution: "bundler" },
        diagnostics: false,
      },
    ],
  },
  // Ruby's WASI shim ships only as ESM.
  transformIgnorePatterns: ["/node_modules/(?!@bjorn3/browser_wasi_shim/)"],
  moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": "$1" },
  maxWorkers: "100%",
};
