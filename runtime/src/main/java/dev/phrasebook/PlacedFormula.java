package dev.phrasebook;

import dev.phrasebook.model.Expr;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * A formula, and where in its document it belongs.
 *
 * @param formula the object and its position
 * @param enclosing the elements around its {@code <math>} or {@code <OMOBJ>}, outermost first; none in a format that is not markup
 */
public record PlacedFormula(Formula formula, List<HostElement> enclosing) {
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp} ]+");

    public PlacedFormula {
        enclosing = List.copyOf(enclosing);
    }

    public Expr<?> expr() {
        return formula.expr();
    }

    /**
     * The path of the enclosing elements that have an {@linkplain HostElement#identifier() identifier}, and of the innermost:
     * {@code model[m]/reaction[decay]/kineticLaw}. It has no tab or line end, and is empty if nothing encloses the formula.
     */
    public String label() {
        return labelOf(enclosing);
    }

    static String labelOf(List<HostElement> enclosing) {
        StringJoiner path = new StringJoiner("/");
        for (int i = 0; i < enclosing.size(); i++) {
            HostElement element = enclosing.get(i);
            Optional<String> identifier = element.identifier();
            if (identifier.isPresent() || i == enclosing.size() - 1) {
                path.add(element.name()
                        + identifier.map(text -> "[" + text.strip() + "]").orElse(""));
            }
        }
        String label = path.toString();
        return isPrintableAscii(label) ? label : BREAKS.matcher(label).replaceAll(" ");
    }

    private static boolean isPrintableAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) <= ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }
}
