// The right side of an assignment runs before the variable is found to be missing.
function reset() {
    level = display(0);
}
reset();
let level = 5;
