export { equalityTester } from "./testing/equality-tester.js";
export { snapshotSerializer } from "./testing/snapshot-serializer.js";
