type Flag<T> = 1 | "on" | true | T;
function kind(x: Flag<null>): string {
    return typeof x;
}
const twice: (n: number) => number = (n: number): number => 2 * n;
kind("on") === "string" ? twice(21 as number) : 0;
