module.exports = {
  roots: ["<rootDir>/spec"],
  testMatch: ["**/*.spec.ts"],
  // Specs are only transpiled, so they can pass what the types forbid. spec/types checks the types.
  transform: { "\\.ts$": ["ts-jest", { tsconfig: { rootDir: "." }, diagnostics: false }] },
  moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": "$1" },
  maxWorkers: "100%",
};
