"""Writes slopes.txt: python3 slopes.py > slopes.txt

Each line is a formula in infix, a value of x, and the double nearest to the derivative there. mpmath finds that by
differences with 700 digits, so it knows none of our rules. A point is left out unless the formula is real around it.
"""

import math

import mpmath as mp

mp.mp.dps = 700

SIZES = [1e-8, 0.003, 0.17, 0.7, 0.99, 1.01, 2.3, 20.1, 300.7, 1e8 + 0.3]
FORMULAS = {f"{name}(x)": getattr(mp, name)
            for plain in "sin cos tan sec csc cot".split()
            for name in (plain, plain + "h", "a" + plain, "a" + plain + "h")}


def root(degree, x):
    return -root(degree, -x) if x < 0 and degree % 2 == 1 else mp.power(x, 1 / mp.mpf(degree))


def rem(a, b):
    return a - b * int(a / b)


FORMULAS |= {
    "exp(x)": mp.exp, "ln(x)": mp.ln, "log10(x)": mp.log10, "sqrt(x)": mp.sqrt, "abs(x)": abs,
    "floor(x) * x": lambda x: mp.floor(x) * x,
    "ceil(x) / x": lambda x: mp.ceil(x) / x,
    "x^3": lambda x: x**3,
    "x^-4": lambda x: x**-4,
    "x^20": lambda x: x**20,
    "x^2.5": lambda x: mp.power(x, 2.5),
    "x^-0.25": lambda x: mp.power(x, -0.25),
    "1.5^x": lambda x: mp.power(1.5, x),
    "abs(x)^sin(x)": lambda x: mp.power(abs(x), mp.sin(x)),
    "root(3, x)": lambda x: root(3, x),
    "root(4, x)": lambda x: root(4, x),
    "root(-5, x)": lambda x: root(-5, x),
    "root(0.5, x)": lambda x: x**2,
    "root(1 / 3, x)": lambda x: x**3,
    "root(-0.25, x)": lambda x: x**-4,
    "root(2.5, x)": lambda x: root(2.5, x),
    "root(2 + abs(x), 7)": lambda x: mp.power(7, 1 / (2 + abs(x))),
    "log(2, x)": lambda x: mp.log(x, 2),
    "log(2 + abs(x), 5)": lambda x: mp.log(5, 2 + abs(x)),
    "x % 0.75": lambda x: rem(x, 0.75),
    "1000.5 % (x + 0.125)": lambda x: rem(1000.5, x + 0.125),
    "min(x, x^2, 4)": lambda x: min(x, x**2, mp.mpf(4)),
    "max(x^3, 1 / x)": lambda x: max(x**3, 1 / x),
    "x * sin(x) * ln(2 + abs(x))": lambda x: x * mp.sin(x) * mp.ln(2 + abs(x)),
    "sqrt(max(x - 1, 0))": lambda x: mp.sqrt(max(x - 1, 0)),
    "piecewise(sqrt(x), x > 0, -x^2)": lambda x: mp.sqrt(x) if x > 0 else -x**2,
    "sum(x^k / k, k, 1, 5)": lambda x: mp.fsum(x**k / k for k in range(1, 6)),
    "product(x - k, k, 3, 6)": lambda x: mp.fprod(x - k for k in range(3, 7)),
}

print(f"# Computed by slopes.py with mpmath {mp.__version__}.")
for text, function in FORMULAS.items():
    for x in (sign * size for size in SIZES for sign in (1, -1)):
        point, step = mp.mpf(x), mp.mpf(10) ** -100
        values = [mp.mpmathify(function(point + side)) for side in (-step, step)]
        if not any(value.imag for value in values) and math.isfinite(float(values[0].real)):
            print(text, repr(x), repr(float((values[1] - values[0]).real / (2 * step))), sep="|")
