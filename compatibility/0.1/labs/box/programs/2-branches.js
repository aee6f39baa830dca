// One branch gives a number and the other a string, so both must be boxed.
function halve(n) {
    return n % 2 === 0 ? n / 2 : "odd";
}
display(halve(8));
halve(7);
