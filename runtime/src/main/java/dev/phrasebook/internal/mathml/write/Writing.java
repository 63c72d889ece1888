package dev.phrasebook.internal.mathml.write;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.internal.core.Sharing;
import dev.phrasebook.internal.mathml.Identifiers;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Foreign;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The writing of one formula: shared terms, and the idioms that depend on the formula as a whole. */
final class Writing {
    /** A term of this size is worth remembering, in case it is shared in memory. */
    private static final int WORTH_REMEMBERING = 64;

    /** A token that holds presentation, which is right only if a reader gives it the name that is meant. */
    record Presented(Element token, String name, Supplier<Element> otherwise) {}

    /** A domain that can be left out if a reader then supplies the same variable. */
    record Implied(Element parent, Element domain, String name) {}

    private final @Nullable Sharing sharing;
    private final Forms forms;
    private final Map<Expr<?>, Element> written;
    private final List<Presented> presented = new ArrayList<>();
    private final List<Implied> implied = new ArrayList<>();

    Writing(@Nullable Sharing sharing, Function<Writing, Forms> forms) {
        this.sharing = sharing;
        this.written = sharing == null ? new IdentityHashMap<>(2) : new HashMap<>();
        this.forms = forms.apply(this);
    }

    Element formula(Expr<?> expr) {
        Element root = unshared(expr);
        while (!presented.isEmpty() && spellOutMisnamed(root)) {
            // Each name that is spelt out may change those that a reader gives to the others.
        }
        if (!implied.isEmpty()) {
            leaveOutImplied(root);
        }
        return root;
    }

    /** Markup for an operand. It may stand elsewhere too, so it must not be changed. */
    Element write(Expr<?> expr) {
        if (expr.size() < (sharing == null ? WORTH_REMEMBERING : 2) || expr instanceof Bindable) {
            return expr.accept(forms);
        }
        Element earlier = written.get(expr);
        if (earlier == null) {
            Element element = expr.accept(forms);
            written.put(expr, element);
            return element;
        }
        if (sharing == null) {
            return earlier;
        }
        if (earlier.attribute("id") == null) {
            earlier.addAttribute("id", sharing.freshId());
        }
        return Element.mathml("share").addAttribute("src", "#" + earlier.attribute("id"));
    }

    /** Markup that stands nowhere else. */
    Element unshared(Expr<?> expr) {
        return expr.accept(forms);
    }

    /** Adds markup for each of the operands. */
    Element addAll(Element parent, List<? extends Expr<?>> operands) {
        for (int i = 0; i < operands.size(); i++) {
            parent.add(write(operands.get(i)));
        }
        return parent;
    }

    Element addBvars(Element parent, List<Bindable> variables) {
        variables.forEach(variable -> parent.add(Element.mathml("bvar").add(unshared(variable.asExpr()))));
        return parent;
    }

    void note(Presented token) {
        presented.add(token);
    }

    void note(Implied domain) {
        implied.add(domain);
    }

    private boolean spellOutMisnamed(Element root) {
        Identifiers names = new Identifiers(List.of(root), Set.of());
        List<Presented> misnamed = presented.stream()
                .filter(one -> {
                    Foreign presentation = requireNonNull(one.token().foreign());
                    return !one.name()
                            .equals(
                                    one.token().is("ci")
                                            ? names.variableName(presentation)
                                            : names.symbolName(presentation));
                })
                .toList();
        presented.removeAll(new HashSet<>(misnamed));
        for (Presented one : misnamed) {
            String id = one.token().attribute("id");
            one.token().become(one.otherwise().get());
            if (id != null) {
                one.token().addAttribute("id", id);
            }
        }
        return !misnamed.isEmpty();
    }

    /** A reader takes the first free name, so each name before it must stay, in these domains or elsewhere. */
    private void leaveOutImplied(Element root) {
        String supplied = new Identifiers(
                        List.of(root), implied.stream().map(Implied::domain).collect(Collectors.toSet()))
                .unspecifiedSet();
        for (Implied one : implied) {
            if (one.name().equals(supplied)) {
                one.parent()
                        .setChildren(one.parent().children().stream()
                                .filter(child -> !child.equals(one.domain()))
                                .toList());
            }
        }
    }
}
