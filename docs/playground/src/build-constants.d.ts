// site.mjs fills these in.

declare const LESSONS: readonly {
  id: string;
  title: string;
  /** Plain text, with `code` between backticks. */
  explanation: string;
  typescript: string;
  ruby: string;
}[];

/** The gzipped WebAssembly, and its size in bytes. */
declare const RUBY_DOWNLOAD: { file: string; size: number };
