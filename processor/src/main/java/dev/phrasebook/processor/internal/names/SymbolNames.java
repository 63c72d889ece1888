package dev.phrasebook.processor.internal.names;

import com.palantir.javapoet.ClassName;
import dev.phrasebook.processor.internal.declared.CdSymbol;
import dev.phrasebook.processor.internal.formula.TreeText;
import java.util.List;

/** The Java names of one symbol: its class, factory, constant and accessors. */
public record SymbolNames(CdSymbol declared, ClassName type, String factory, String constant, List<String> accessors) {
    public String visitMethod() {
        return "visit" + type.simpleName();
    }

    public KnownSymbol known() {
        return new KnownSymbol(
                declared.name(),
                declared.role(),
                declared.signature().text(),
                constant,
                factory,
                declared.definition()
                        .map(given -> TreeText.write(given.meaning()))
                        .orElse(""));
    }
}
