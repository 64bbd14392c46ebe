export interface Programs {
  ruby: string;
  typescript: string;
}

export const TASK_KINDS = ["port", "mend", "predict"] as const;

/**
 * The Ruby is fixed. To port or to mend, the learner edits the TypeScript until it prints the same. To predict, they
 * write down what the Ruby will print. An empty text is left off the page.
 */
export interface Task extends Programs {
  kind: (typeof TASK_KINDS)[number];
  instructions: string;
  hint: string;
  solution: string;
  /** Shown with the solution, and once the task is done. */
  why?: string;
}

/** What one address shows. Its texts are in the form that `prose` takes. */
export interface Lesson {
  /** The address, without its `#`. Progress is stored under it. */
  id: string;
  title: string;
  explanation: string;
  example?: Programs;
  task?: Task;
}

export interface CourseLesson extends Required<Lesson> {
  chapter: string;
}
