"""Writes binary.tsv: what gfortran -O0 computes from variables.

    python3 binary.py [RANDOM_ROWS_PER_OPERATION] > binary.tsv

A value is its type's letter (Integer, Real, Double, Complex, Z for COMPLEX*16) and its parts.
"""
import os
import random
import subprocess
import sys
import tempfile

CHOSEN = """+ I2147483647 I1|- I-2147483647 I2|* I65537 I65537|/ I-7 I2|** I3 I21|** I2 I-1|** I-1 I-3
** I0 I0|MOD I-7 I2|ISIGN I-3 I0|IDIM I2 I5|FLOAT I16777217|IFIX R-2.9|IFIX R3E9|IFIX R-3E9
NINT R-2.5|ANINT R.49999997|AINT R-.5|SIGN R2 R-0.|AMOD R-4 R2|AMOD R1E20 R3|DIM R1 R2|/ R1 R0
/ R0 R0|* R1E30 R1E30|* R1E-30 R1E-10|** R0 I0|** R0 I-1|** R-2 R2|** R-2 R.5|** R1.1 I-7|SQRT R-1
ALOG R0|ALOG10 R1000|ASIN R2|GAMMA R5|GAMMA R-1|ALGAMA R-2.5|ERF R30|/ C1,2 C0,0|/ C1E30,1E30 C1E30,2E30
CSQRT C-4,0|CSQRT C-4,-0.|CLOG C.6,.8|CEXP C800,0|SNGL D.1|DBLE R.1|MAX1 R2.5 R-7|AMIN0 I3 I-4""".replace("\n", "|")
RANDOM = (
    [f"{op} {t} {t}" for op in "+-*/" for t in "RDCZ"]
    + [f"** {t} I" for t in "RDCZ"]
    + ["** R R", "** D D", "ATAN2 R R", "DMOD D D", "DPROD R R", "CONJG C", "AIMAG C", "CMPLX R R"]
    + [f"{f} R" for f in "SQRT EXP ALOG SIN COS TAN ATAN SINH TANH ERF ERFC GAMMA ALGAMA".split()]
    + [f"D{f} D" for f in "SQRT EXP LOG SIN COS ATAN COSH ERF ERFC GAMMA".split()]
    + [f"{p}{f} {t}" for f in "ABS SQRT EXP LOG SIN COS".split() for p, t in (("C", "C"), ("CD", "Z"))]
)


def draw(kind):
    if kind == "I":
        return f"I{random.randint(-12, 12)}"
    parts = (f"{random.uniform(-3, 9):.6f}" for _ in range(2 if kind in "CZ" else 1))
    return kind + ",".join(parts)


random.seed(1967)
rows = [row.split() for row in CHOSEN.split("|")]
for operation, *kinds in map(str.split, RANDOM):
    for _ in range(int(sys.argv[1]) if len(sys.argv) > 1 else 3):
        rows.append([operation, *map(draw, kinds)])

source = ["implicit real*8 (d), complex (c), complex*16 (z)", "character*40 t"]
for operation, *arguments in rows:
    names = [f"{argument[0]}{n}" for n, argument in enumerate(arguments)]
    for name, argument in zip(names, arguments):
        text = f"({argument[1:]})" if "," in argument else argument[1:]
        source.append(f"t='{text}'; read(t,*) {name}")
    call = f"{operation}({','.join(names)})" if operation[0].isalpha() else operation.join(names)
    source.append(f"print '(2es26.17e3)', dcmplx({call})")
with tempfile.TemporaryDirectory() as folder:
    program = os.path.join(folder, "probe")
    command = ["gfortran", "-O0", "-ffree-form", "-xf95", "-", "-o", program]
    subprocess.run(command, input="\n".join(source + ["end\n"]), text=True, check=True)
    results = subprocess.check_output(program, text=True).splitlines()
print("operation\targuments\tvalue")
for (operation, *arguments), result in zip(rows, results, strict=True):
    print(operation, " ".join(arguments), ",".join(result.split()), sep="\t")
