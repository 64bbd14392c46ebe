import * as library from "ruby-hash";
import * as testing from "ruby-hash/testing";
import describeAssertions from "./assertions.cjs";

describeAssertions(library, testing);
