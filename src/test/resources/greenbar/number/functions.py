"""Writes functions.tsv: library values from mpmath, cut to 56 digits.

    python3 functions.py [RANDOM_ROWS_PER_FUNCTION] > functions.tsv
"""
import decimal
import random
import sys

import mpmath as m

m.mp.dps = 700
CUT = decimal.Context(prec=56, rounding=decimal.ROUND_DOWN)
WAVE = "0 1 -3.14 355 1.5707963 3.141592653589793 1E-9 -1E-99 9.99E98"
UNIT = "0 1 -1 .5 .99999999 -.9999999999999999 1E-9"
GROWTH = "0 1 -1E-9 1E-99 1E-7 -10 30 227"
LOG = "1 2 100 .001 .99999999 1.000000000000001 1E-99 9.99E98"
PAIRS = "3,4 -3,-4 -4,0 1,0 0,2 1,1E-30 -1E-20,1 .6,.8"
# Name: function, chosen arguments, least and greatest power of ten of random ones, their signs.
TABLE = {
    "SQRT": (m.sqrt, "0 4 2 .01 1.44 .99999999 1E-99 9.99E98", -90, 90, "+"),
    "EXP": (m.exp, GROWTH, -9, 2, "+-"),
    "ALOG": (m.log, LOG, -9, 9, "+"),
    "ALOG10": (m.log10, LOG, -9, 9, "+"),
    "SIN": (m.sin, WAVE, -7, 7, "+-"),
    "COS": (m.cos, WAVE, -7, 7, "+-"),
    "TAN": (m.tan, WAVE, -7, 7, "+-"),
    "COTAN": (m.cot, "1 1.5707963 1E-9", -7, 7, "+-"),
    "ASIN": (m.asin, UNIT, -7, 0, "+-"),
    "ACOS": (m.acos, UNIT, -7, 0, "+-"),
    "ATAN": (m.atan, WAVE, -7, 7, "+-"),
    "SINH": (m.sinh, GROWTH, -7, 2, "+-"),
    "COSH": (m.cosh, GROWTH, -7, 2, "+-"),
    "TANH": (m.tanh, GROWTH, -7, 2, "+-"),
    "ERF": (m.erf, "0 1 -1E-50 5 -20", -4, 1, "+-"),
    "ERFC": (m.erfc, "0 1 -1E-50 14.5 -20", -4, 1, "+-"),
    "GAMMA": (m.gamma, "1 5 .5 -1.5 69.5 -60.5 1E-20", -3, 1, "+-"),
    "ALGAMA": (m.loggamma, "1 2 1.0000001 1.9999999 1E-50 1E90", -3, 6, "+"),
    "ATAN2": (m.atan2, PAIRS + " 0,-1 1E-40,1E40", -3, 3, "+-"),
    "CABS": (abs, PAIRS + " 3E90,4E90", -3, 3, "+-"),
    "CSQRT": (m.sqrt, PAIRS + " 0,0", -3, 3, "+-"),
    "CLOG": (m.log, PAIRS, -3, 3, "+-"),
    "CEXP": (m.exp, "0,0 1,0 0,3.1415926 -3,4", -3, 2, "+-"),
    "CSIN": (m.sin, "0,0 1,0 0,1 -3,4", -3, 2, "+-"),
    "CCOS": (m.cos, "0,0 1,0 0,1 -3,4", -3, 2, "+-"),
}


def cut(x):
    x = m.chop(x, m.mpf("1e-650"))
    return str(CUT.normalize(decimal.Decimal(m.nstr(x, 650))))


def number(digits, low, high, signs):
    fraction = random.randrange(10 ** (digits - 1), 10**digits)
    return f"{random.choice(signs)}.{fraction}E{random.randint(low, high)}"


random.seed(1967)
print("function\targuments\tvalue")
for name, (function, chosen, *spread) in TABLE.items():
    rows = chosen.split()
    width = rows[0].count(",") + 1
    for row in range(int(sys.argv[1]) if len(sys.argv) > 1 else 4):
        rows.append(",".join(number((2, 8, 16, 8, 5, 28)[row % 6], *spread) for _ in range(width)))
    for row in rows:
        x = [m.mpf(part) for part in row.split(",")]
        y = function(m.mpc(*x)) if width == 2 and name != "ATAN2" else function(*x)
        parts = (y.real, y.imag) if width == 2 and name not in ("ATAN2", "CABS") else (y,)
        print(name, row, ",".join(map(cut, parts)), sep="\t")
