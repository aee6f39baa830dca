// Each round declares `total` anew, and so needs a new cell.
const adders = [];
for (let i = 0; i < 2; i = i + 1) {
    let total = 10 * i;
    adders[i] = n => total = total + n;
}
list(adders[0](1), adders[1](1), adders[0](1));
