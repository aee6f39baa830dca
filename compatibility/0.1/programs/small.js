const quarter = x => !(x < 0) ? x * 1 / 4 : 0;
pair(quarter(10), false && true);
