const first = display(1);
display(2);
first;
