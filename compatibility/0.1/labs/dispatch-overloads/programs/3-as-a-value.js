// Used as a value, the name becomes a function that dispatches when it is called.
import { kind } from "./lib/kind";
const f = kind;
display(f(1));
f(1, 2);
