function show(a, b) {
    display(a && b);
    display(a || b);
}
show(true, true);
show(true, false);
show(false, true);
show(false, false);
