/** The build puts the version from package.json here. */
export const VERSION: string = "0.0.0";
