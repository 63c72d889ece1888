"""Writes mpmath.txt: python3 make.py > mpmath.txt

Each line is a function in infix, its arguments, and the double nearest to what mpmath gives with 700 digits.
A complex result counts as NaN.
"""

import math

import mpmath as mp

mp.mp.dps = 700

SIZES = [5e-324, 1e-300, 1e-12, 1e-8, 0.003, 0.17, 0.5, 1 - 1e-8, 1 - 2**-53, 1.0, 1 + 2**-52, 1 + 1e-8,
         math.pi / 2, 2.0, math.pi, 20.0, 700.0, 3e8, 1e22, 1e155, 1.7e308]
OF_ONE = {name: getattr(mp, name)
          for plain in "sin cos tan sec csc cot".split()
          for name in (plain, plain + "h", "a" + plain, "a" + plain + "h")}
OF_ONE |= {"exp": mp.exp, "ln": mp.ln, "log10": mp.log10, "sqrt": mp.sqrt, "floor": mp.floor, "ceil": mp.ceil}


def root(degree, x):
    return -root(degree, -x) if x < 0 and degree % 2 == 1 else mp.power(x, 1 / degree)


def show(name, function, *arguments):
    value = mp.mpmathify(function(*map(mp.mpf, arguments)))
    nearest = math.nan if value.imag else float(value.real)
    print(name, *(repr(float(number)).replace("inf", "Infinity").replace("nan", "NaN") for number in (*arguments, nearest)))


print(f"# Computed by make.py with mpmath {mp.__version__}.")
for name, function in OF_ONE.items():
    for size in SIZES:
        show(name, function, size)
        show(name, function, -size)
for x in [0, 1e-12, 0.5, 1, 5, 20, 21, 22, 100, 142, 150.5, 170, 170.5, 171, 1e9, -0.5, -1 + 2**-30, -20.5, -150.5]:
    show("factorial", mp.factorial, x)
for x in [1e-300, 1e-12, 0.5, 1 + 2**-52, 32, 125, 2**29, 1e22, 1.7e308, -1e-300, -32, -1.7e308]:
    for other in [2, 3, 4, 5, 7, 2.5, -3]:
        show("root", root, other, x)
        show("pow", mp.power, x, other)
    for base in [0.5, 2, 5, 10]:
        show("log", lambda base, x: mp.log(x, base), base, x)
