// One spec file for all the suites, since each file has to start a Ruby of its own.
import "./suites/methods";
import "./suites/hash";
import "./suites/symbol-record";
import "./suites/enumerable";
import "./suites/set";
import "./suites/range";
import "./suites/patterns";
import "./suites/idioms";
import "./suites/inspect";
import "./suites/corners";
import "./suites/differences";
