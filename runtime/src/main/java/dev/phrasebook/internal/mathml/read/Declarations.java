package dev.phrasebook.internal.mathml.read;

import dev.phrasebook.cd.mathmltypes.Mathmltypes;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.internal.core.CompoundObjects;
import dev.phrasebook.internal.mathml.Attributes;
import dev.phrasebook.internal.mathml.rules.TypeNames;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** {@code <declare>}: its type goes to every occurrence of the name, and its value replaces every free one. */
final class Declarations {
    private static final Set<String> SPENT = Set.of("type", "scope");

    private final ContentReader reader;
    private final Map<Expr<?>, List<Attribution.Pair>> properties = new HashMap<>();
    private final Map<String, Expr<?>> values = new HashMap<>();

    Declarations(ContentReader reader) {
        this.reader = reader;
    }

    boolean isEmpty() {
        return properties.isEmpty();
    }

    /** What has been declared of a variable or symbol. */
    List<Attribution.Pair> of(Expr<?> token) {
        return properties.getOrDefault(token, List.of());
    }

    void add(Element declare) {
        Expr<?> subject = subject(declare);
        List<Attribution.Pair> pairs = properties(declare);
        if (pairs.isEmpty() && subject instanceof Attribution<?> typed) {
            typed.find(Mathmltypes.TYPE).ifPresent(type -> pairs.add(new Attribution.Pair(Mathmltypes.TYPE, type)));
        }
        properties.put(Attribution.strip(subject), pairs);
        if (declare.children().size() == 2) {
            if (!(subject instanceof Bindable variable)) {
                throw declare.fault("<declare> can give a value only to a <ci>");
            }
            values.put(variable.name(), expand(reader.read(declare.child(1))));
        }
    }

    Expr<?> expand(Expr<?> formula) {
        return values.isEmpty()
                ? formula
                : reader.context().limits().check(formula).substitute(values);
    }

    /** A declaration that nothing follows says that its name has its type, and equals its value. */
    Expr<?> asFormula(Element declare) {
        Expr<?> subject = CompoundObjects.attributed(subject(declare), properties(declare));
        return declare.children().size() == 1 ? subject : Relation1.eq(subject, reader.read(declare.child(1)));
    }

    private Expr<?> subject(Element declare) {
        int count = declare.elementsOnly().size();
        if (count < 1
                || count > 2
                || !(declare.child(0).is("ci") || declare.child(0).is("csymbol"))) {
            throw declare.fault("<declare> needs a <ci> or <csymbol>, and then at most a value");
        }
        return reader.read(declare.child(0));
    }

    private static List<Attribution.Pair> properties(Element declare) {
        List<Attribution.Pair> pairs = new ArrayList<>();
        String type = declare.token("type");
        if (!type.isEmpty()) {
            pairs.add(TypeNames.pair(type.equals("fn") ? "function" : type));
        }
        pairs.addAll(Attributes.toPairs(declare.attributes(), SPENT));
        return pairs;
    }
}
