package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.mathmlattr.Class;
import dev.phrasebook.cd.mathmlattr.DefinitionURL;
import dev.phrasebook.cd.mathmlattr.Foreign;
import dev.phrasebook.cd.mathmlattr.ForeignAttribute;
import dev.phrasebook.cd.mathmlattr.MathmlattrVisitor;
import dev.phrasebook.cd.mathmlattr.Other;
import dev.phrasebook.cd.mathmlattr.Style;

/** How MathML writes the symbols of {@code mathmlattr}. */
final class MathmlattrIdioms implements MathmlattrVisitor<Idiom> {
    @Override
    public Idiom visitClass(Class node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitStyle(Style node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitDefinitionURL(DefinitionURL node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitOther(Other node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitForeign(Foreign node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitForeignAttribute(ForeignAttribute node) {
        return Idiom.AS_IT_STANDS;
    }
}
