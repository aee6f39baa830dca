// Sorts by way of a binary search tree. The tree's type is generic and recursive.

type Tree<T> = null | Pair<T, Pair<Tree<T>, Tree<T>>>;
type Order<T> = (a: T, b: T) => boolean;

function node(entry, left: Tree<any>, right: Tree<any>): Tree<any> {
    return pair(entry, pair(left, right));
}

function insert(before: (a, b) => boolean, x, tree: Tree<any>): Tree<any> {
    if (is_null(tree)) {
        return node(x, null, null);
    } else {
        const left: Tree<any> = head(tail(tree));
        const right: Tree<any> = tail(tail(tree));
        return before(x, head(tree))
            ? node(head(tree), insert(before, x, left), right)
            : node(head(tree), left, insert(before, x, right));
    }
}

function entries(tree: Tree<any>, rest: List<any>): List<any> {
    return is_null(tree)
        ? rest
        : entries(head(tail(tree)), pair(head(tree), entries(tail(tail(tree)), rest)));
}

function sort(before: Order<any>, xs: List<any>): List<any> {
    return entries(accumulate((x, tree) => insert(before, x, tree), null, xs), null);
}

const descending: Order<number> = (a: number, b: number): boolean => a > b;
const alphabetical: Order<string> = (a: string, b: string): boolean => a < b;

display_list(sort(descending, list(3, 1, 4, 1, 5, 9, 2, 6)));
display_list(sort(alphabetical, list("pear", "fig", "apple")));
length(sort(descending, enum_list(1, 20)));

// expect: list(9, 6, 5, 4, 3, 2, 1, 1)
// expect: list("apple", "fig", "pear")
// expect: 20
