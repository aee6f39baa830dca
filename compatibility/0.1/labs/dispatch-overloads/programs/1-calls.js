// The latest declaration that matches is called. Each argument is evaluated once.
import { kind } from "./lib/kind";
display(kind(display(1)));
display(kind(true));
kind(display("a"), display("b"));
