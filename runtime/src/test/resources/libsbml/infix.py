"""Reads one formula a line, as MathML or as infix. For each, prints libSBML's infix, a tab, and libSBML's MathML for that infix.

Infix is passed on as it came. If libSBML cannot parse the infix, the second field is its message.
"""

import sys

import libsbml

SETTINGS = libsbml.L3ParserSettings()
SETTINGS.setParseModuloL3v2(True)

for line in sys.stdin:
    text = line.strip()
    if text.startswith("<"):
        text = libsbml.formulaToL3String(libsbml.readMathMLFromString('<?xml version="1.0"?>' + text))
    tree = libsbml.parseL3FormulaWithSettings(text, SETTINGS)
    reading = libsbml.writeMathMLToString(tree) if tree else libsbml.getLastParseL3Error()
    print(text, " ".join(reading.split()), sep="\t")
