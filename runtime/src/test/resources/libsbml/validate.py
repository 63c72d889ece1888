"""Reads one <math> a line. For each, prints what libSBML finds wrong with a model that holds it, or else its value."""

import sys

import libsbml

MODEL = """<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2"><model>
<listOfParameters><parameter id="result" constant="true"/>{parameters}</listOfParameters>
<listOfInitialAssignments><initialAssignment symbol="result">{math}</initialAssignment></listOfInitialAssignments>
</model></sbml>"""

parameters = "".join('<parameter id="{}" value="{}" constant="true"/>'.format(*pair.split("=")) for pair in sys.argv[1:])
for line in sys.stdin:
    document = libsbml.readSBMLFromString(MODEL.format(parameters=parameters, math=line))
    document.setConsistencyChecks(libsbml.LIBSBML_CAT_UNITS_CONSISTENCY, False)
    document.checkConsistency()
    errors = [document.getError(i) for i in range(document.getNumErrors())]
    errors = [error.getShortMessage() for error in errors if error.getSeverity() >= libsbml.LIBSBML_SEV_ERROR]
    if errors:
        print("invalid:", errors)
    else:
        model = document.getModel()
        libsbml.SBMLTransforms.clearComponentValues()
        value = libsbml.SBMLTransforms.evaluateASTNode(model.getInitialAssignment(0).getMath(), model)
        print(repr(value).replace("inf", "Infinity").replace("nan", "NaN"))
