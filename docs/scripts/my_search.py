"""Numbers with each digit once whose triple has each digit once too, found by long multiplication.

One pruning rule is wrong on purpose; docs/checking.md finds it with `permutiple compare --file`.
"""
N = 3


def search(product, multiplicand, carry):
    """Adds columns on the left, where each digit is still free in its numeral."""
    if len(product) == 10 and carry == 0:
        print(product, "=", N, "*", multiplicand)
    for q in range(10):
        carry_out, p = divmod(N * q + carry, 10)
        if str(q) in multiplicand or str(p) in product:
            continue
        if p == q == 9:  # "Three times 9 cannot end in 9." But with a carry of 2 it does.
            continue
        search(str(p) + product, str(q) + multiplicand, carry_out)


search("", "", 0)
