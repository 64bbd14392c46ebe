// Prints all that Vitest hands a reporter about an error. Its own reporters show only a part.
export default class ErrorReporter {
  onTestCaseResult(test) {
    for (const error of test.result().errors ?? []) console.log(JSON.stringify(error));
  }
}
