package dev.phrasebook.internal.mathml.read;

import dev.phrasebook.internal.core.References;
import dev.phrasebook.internal.mathml.Annotations;
import dev.phrasebook.internal.mathml.syntax.ElementNames;
import dev.phrasebook.internal.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The elements of one {@code <math>} that a {@code <share>} can point to. */
final class Ids {
    private final Map<String, Element> targets = new HashMap<>();
    private final Set<String> ambiguous = new HashSet<>();
    private final Set<String> missing = new HashSet<>();
    private boolean shared;
    private long elements;

    static @Nullable String addressIn(Element share) {
        String source = share.attribute("src");
        return source == null ? share.attribute("href") : source;
    }

    /** Notes the ids of a formula, other than those in foreign content. */
    void index(Element formula) {
        if (!formula.isLinked()) {
            return;
        }
        Set<Element> parallelContent = new HashSet<>();
        formula.walk(element -> {
            elements++;
            String id = element.attribute("id");
            if (id != null && !ElementNames.isPresentation(element.name())) {
                missing.remove(id);
                if (targets.put(id, element) != null) {
                    ambiguous.add(id);
                }
            }
            if (element.is("share")) {
                noteShare(element);
            } else if (element.is("semantics")) {
                parallelContent.add(Annotations.contentAnnotation(element));
            }
            return !element.name().startsWith("annotation")
                    || parallelContent.contains(element)
                    || Annotations.holdsObject(element);
        });
    }

    private void noteShare(Element share) {
        String address = addressIn(share);
        shared = true;
        if (address != null && address.startsWith("#") && !targets.containsKey(address.substring(1))) {
            missing.add(address.substring(1));
        }
    }

    /** Whether the formula might need an element that has not been read yet. */
    boolean lacksTargetOf(Element formula) {
        return formula.isLinked() && !missing.isEmpty();
    }

    @Nullable
    Element target(String address) {
        String id = address.startsWith("#") ? address.substring(1) : null;
        if (id != null && ambiguous.contains(id)) {
            throw References.ambiguity(id);
        }
        return id == null ? null : targets.get(id);
    }

    /** How deep the conversion of a formula can recurse. */
    long deepest(Element formula) {
        return shared && formula.isLinked() ? elements : formula.height();
    }

    /** The formula, and the elements of other formulas that it shares. */
    List<Element> reach(Element formula) {
        List<Element> roots = new ArrayList<>(List.of(formula));
        Set<Element> seen = new HashSet<>();
        for (int i = 0; shared && i < roots.size(); i++) {
            List<Element> pointedTo = new ArrayList<>();
            roots.get(i).walk(element -> {
                String address = element.is("share") ? addressIn(element) : null;
                if (address != null && address.startsWith("#") && targets.containsKey(address.substring(1))) {
                    pointedTo.add(targets.get(address.substring(1)));
                }
                return element.isLinked() && seen.add(element);
            });
            pointedTo.stream().filter(target -> !seen.contains(target)).forEach(roots::add);
        }
        return roots;
    }
}
