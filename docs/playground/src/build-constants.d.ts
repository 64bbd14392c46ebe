// site.mjs fills these in.

declare const LESSONS: readonly import("./course/lesson.js").CourseLesson[];

/** The size in bytes of each gzipped file that the page fetches when it needs it. */
declare const DOWNLOADS: Record<"ruby" | "ruby-worker" | "typescript-worker" | "checker-worker", number>;

/** The text of each declaration file, by its path in the checker's file system. */
declare const DECLARATIONS: Record<string, string>;

declare module "*.rb" {
  const source: string;
  export default source;
}
