package dev.phrasebook.internal.mathml.mathml2;

import dev.phrasebook.cd.list1.Suchthat;
import dev.phrasebook.internal.mathml.idioms.Idiom;
import dev.phrasebook.internal.mathml.idioms.List1Idioms;

/** Where MathML 2 has its own way with {@code list1}. */
final class NativeList1 extends List1Idioms {
    @Override
    public Idiom visitSuchthat(Suchthat node) {
        return NativeForms.selection(node);
    }
}
