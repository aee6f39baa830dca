// The error's wording and position are part of the behaviour.
import { kind } from "./lib/kind";
kind(1, "b");
