// A lifted function still sees the constants of the top level.
import { scale } from "./lib/scale";
scale(4);
