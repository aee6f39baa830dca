// Each operand is evaluated at most once, and the right one only if it is needed.
display(false) && display("never");
display(true) || display("never");
display(true) && (display(false) || display("any value will do on the right"));
