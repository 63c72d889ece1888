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

/**
 * Corrects a formula's markup after all of it is built, where the right form depends on the other names in the formula.
 * A token that holds only presentation markup is replaced if a reader would derive the wrong name from it. A
 * placeholder domain is omitted if a reader would supply the same one.
 */
final class Revisions {
    /** A token that holds presentation markup. It is correct only if a reader derives the intended name from it. */
    private record Presented(NameToken token, String name, Supplier<ContentNode> spelledOut) {}

    private final List<Presented> presented = new ArrayList<>();
    private final Map<Tag, String> assumable = new HashMap<>();
    private final Map<Tag, ContentNode> replaced = new HashMap<>();
    private final Set<Tag> leftOut = new HashSet<>();

    /**
     * Registers a token with presentation, to be replaced by {@code spelledOut} if a reader would not give it this
     * name.
     */
    void spellOutIfMisnamed(NameToken token, String name, Supplier<ContentNode> spelledOut) {
        presented.add(new Presented(token, name, spelledOut));
    }

    /** Registers a domain, to be omitted if a reader would then supply an unspecified set with this name. */
    void leaveOutIfAssumed(Qualifier domain, String name) {
        assumable.put(domain.tag(), name);
    }

    /** Decides all registered choices, and returns the root node to write. */
    ContentNode settle(ContentNode root) {
        while (!presented.isEmpty() && spellOutMisnamed(root)) {
            // Repeat, since spelling out one name may change the names that a reader gives to the others.
        }
        if (!assumable.isEmpty()) {
            leaveOutAssumed(root);
        }
        return requireNonNull(revised(root));
    }

    /** Returns the node to write in place of this one, or null to omit it. */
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

    /**
     * Omits the domains that have the name that a reader would supply: the first of R, R1, R2 and so on that the rest
     * of the formula does not use.
     */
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
