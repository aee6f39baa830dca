display("before");
draw_data(pair(1, null));
head(1 + 1);
