// site.mjs fills these in.

interface Lesson {
  id: string;
  title: string;
  /** Plain text, with `code` between backticks. */
  explanation: string;
  typescript: string;
  ruby: string;
}

declare const LESSONS: readonly Lesson[];

/** The gzipped WebAssembly, and its size in bytes. */
declare const RUBY_DOWNLOAD: { file: string; size: number };
