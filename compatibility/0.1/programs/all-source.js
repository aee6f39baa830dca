import { size } from "./size";
import { hypotenuse } from "./geometry.ffi";

const unit = -hypotenuse(3, 4);
function counts(n) {
    if (n === 0 || !true) {
        return null;
    } else {
        return pair(n * unit, counts(n - 1));
    }
}
function twice(f) {
    return x => f(f(x));
}
const early = () => late;
const get = head(pair(early, undefined));
const late = true && size("text") < size(2);
pair(twice(xs => pair(late, xs))(counts(2)), get());
