package dev.phrasebook.internal.mathml.write;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.internal.mathml.rules.FormulaNames;
import dev.phrasebook.internal.mathml.syntax.Ci;
import dev.phrasebook.internal.mathml.syntax.ContentNode;
import dev.phrasebook.internal.mathml.syntax.NameToken;
import dev.phrasebook.internal.mathml.syntax.Qualifier;
import dev.phrasebook.internal.mathml.syntax.Tag;
import dev.phrasebook.model.Foreign;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The idioms that depend on a formula as a whole, and so are settled once all of its markup is made. */
final class Revisions {
    /** A token that holds presentation, which is right only if a reader gives it the name that is meant. */
    private record Presented(NameToken token, String name, Supplier<ContentNode> spelledOut) {}

    private final List<Presented> presented = new ArrayList<>();
    private final Map<Tag, String> assumable = new HashMap<>();
    private final Map<Tag, ContentNode> replaced = new HashMap<>();
    private final Set<Tag> leftOut = new HashSet<>();

    void spellOutIfMisnamed(NameToken token, String name, Supplier<ContentNode> spelledOut) {
        presented.add(new Presented(token, name, spelledOut));
    }

    /** Notes a domain that can be left out if a reader then supplies the variable of that name. */
    void leaveOutIfAssumed(Qualifier domain, String name) {
        assumable.put(domain.tag(), name);
    }

    /** Decides all that has been noted, and gives the root as it is to be written. */
    ContentNode settle(ContentNode root) {
        while (!presented.isEmpty() && spellOutMisnamed(root)) {
            // Each name that is spelt out may change those that a reader gives to the others.
        }
        if (!assumable.isEmpty()) {
            leaveOutAssumed(root);
        }
        return requireNonNull(revised(root));
    }

    /** What is to be written in a node's place, or null for nothing. */
    @Nullable
    ContentNode revised(ContentNode node) {
        if (replaced.isEmpty() && leftOut.isEmpty()) {
            return node;
        }
        return leftOut.contains(node.tag()) ? null : replaced.getOrDefault(node.tag(), node);
    }

    private boolean spellOutMisnamed(ContentNode root) {
        FormulaNames names = new FormulaNames(List.of(root), this::revised);
        Map<Boolean, List<Presented>> byRightness = presented.stream()
                .collect(Collectors.partitioningBy(one -> one.name().equals(nameOf(one.token(), names))));
        List<Presented> misnamed = requireNonNull(byRightness.get(false));
        presented.clear();
        presented.addAll(requireNonNull(byRightness.get(true)));
        for (Presented one : misnamed) {
            ContentNode replacement = one.spelledOut().get();
            String id = one.token().tag().attribute("id");
            if (id != null) {
                replacement.tag().addAttribute("id", id);
            }
            replaced.put(one.token().tag(), replacement);
        }
        return !misnamed.isEmpty();
    }

    /** A reader takes the first free name, so each name before it must stay, in these domains or elsewhere. */
    private void leaveOutAssumed(ContentNode root) {
        String assumed = new FormulaNames(
                        List.of(root), node -> assumable.containsKey(node.tag()) ? null : revised(node))
                .unspecifiedSet();
        assumable.forEach((domain, name) -> {
            if (name.equals(assumed)) {
                leftOut.add(domain);
            }
        });
    }

    private static String nameOf(NameToken token, FormulaNames names) {
        Foreign presentation = requireNonNull(token.presentation());
        return token instanceof Ci ? names.variableName(presentation) : names.symbolName(presentation);
    }
}
