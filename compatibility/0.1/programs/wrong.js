const x = 1;
xx + 1;
