// Two closures share one variable, which is a parameter. `fees` needs no cell.
function account(balance) {
    let fees = 1;
    fees = fees * 2;
    balance = balance - fees;
    return pair(amount => balance = balance + amount, () => balance);
}
const mine = account(100);
head(mine)(50);
tail(mine)();
