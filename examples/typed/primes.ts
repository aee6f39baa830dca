// The sieve of Eratosthenes on an endless stream, whose type mentions itself.

type Stream = Pair<number, () => Stream>;

function from(n: number): Stream {
    return pair(n, () => from(n + 1));
}

function keep(wanted: (n: number) => boolean, s: Stream): Stream {
    return wanted(head(s))
        ? pair(head(s), () => keep(wanted, tail(s)()))
        : keep(wanted, tail(s)());
}

function sieve(s: Stream): Stream {
    return pair(head(s), () => sieve(keep(n => n % head(s) !== 0, tail(s)())));
}

function take(s: Stream, count: number): List<number> {
    return count === 0 ? null : pair(head(s), take(tail(s)(), count - 1));
}

const primes: Stream = sieve(from(2));
display_list(take(primes, 8));
list_ref(take(primes, 25), 24);

// expect: list(2, 3, 5, 7, 11, 13, 17, 19)
// expect: 97
