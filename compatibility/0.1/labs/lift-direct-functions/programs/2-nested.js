// Direct functions inside a direct function, called before their declarations.
import { label } from "./lib/nested";
display(label(1));
label(true);
