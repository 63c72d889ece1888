package dev.phrasebook.cli;

import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.processor.DictionaryDescription;
import dev.phrasebook.processor.SymbolDescription;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compares two versions of a dictionary, for {@code dictionary compare}. For each difference it says what happens to
 * the programs and stored formulas that use the old version.
 */
final class DictionaryChanges {
    /**
     * One difference, which is one line of output.
     *
     * @param subject the dictionary or symbol that changed
     * @param effect the consequence for users
     * @param canBreak whether a program or a stored formula may stop working
     */
    record Change(String subject, String what, String effect, boolean canBreak) {
        @Override
        public String toString() {
            return subject + ": " + what + "; " + effect;
        }
    }

    private final DictionaryDescription older;
    private final DictionaryDescription newer;
    private final ContentDictionary olderDeclarations;
    private final ContentDictionary newerDeclarations;
    private final List<Change> changes = new ArrayList<>();

    private DictionaryChanges(DictionaryDescription older, DictionaryDescription newer) {
        this.older = older;
        this.newer = newer;
        this.olderDeclarations = DictionaryOption.declarationsOf(older);
        this.newerDeclarations = DictionaryOption.declarationsOf(newer);
    }

    /** Returns the changes. Dictionaries are paired by name, unless each side has just one, which may be a renaming. */
    static List<Change> between(List<DictionaryDescription> olders, List<DictionaryDescription> newers) {
        if (olders.size() == 1 && newers.size() == 1) {
            return new DictionaryChanges(olders.get(0), newers.get(0)).find();
        }
        List<Change> changes = new ArrayList<>();
        Map<String, DictionaryDescription> unpaired = byName(newers, DictionaryDescription::name);
        for (DictionaryDescription older : olders) {
            DictionaryDescription newer = unpaired.remove(older.name());
            changes.addAll(newer == null ? List.of(gone(older.name())) : new DictionaryChanges(older, newer).find());
        }
        unpaired.keySet()
                .forEach(name ->
                        changes.add(new Change(name, "is new", "a visitor of the group no longer compiles", true)));
        return changes;
    }

    private List<Change> find() {
        String lost = "stored formulas name symbols that it no longer has";
        compare(older.name(), "name", older.name(), newer.name(), lost + ", and its Java classes may move");
        compare(older.name(), "base", older.base(), newer.base(), lost);
        Map<String, SymbolDescription> unpaired = byName(newer.symbols(), SymbolDescription::name);
        for (SymbolDescription was : older.symbols()) {
            SymbolDescription now = unpaired.remove(was.name());
            if (now == null) {
                changes.add(gone(subject(was.name())));
            } else {
                compareUse(was, now);
                compareJavaNames(was, now);
                compareDefinitions(was.name());
            }
        }
        unpaired.keySet()
                .forEach(name -> changes.add(new Change(
                        subject(name),
                        "is new",
                        "a visitor or translator of the whole dictionary no longer compiles",
                        true)));
        return changes;
    }

    /** Compares the role, arity and sorts of a symbol, which decide where it may be used. */
    private void compareUse(SymbolDescription was, SymbolDescription now) {
        String subject = subject(was.name());
        String effect = "programs that use it may not compile, and stored formulas may fail the check";
        compare(subject, "role", orNone(was.role()), orNone(now.role()), effect);
        Signature before = olderDeclarations.find(was.name()).orElseThrow().signature();
        Signature after = newerDeclarations.find(was.name()).orElseThrow().signature();
        if (!compare(subject, "arity", arity(before), arity(after), effect)
                && !sorts(before).equals(sorts(after))) {
            compare(subject, "sorts", before.toString(), after.toString(), effect);
        }
    }

    private void compareJavaNames(SymbolDescription was, SymbolDescription now) {
        String subject = subject(was.name());
        List<String> lost = new ArrayList<>(javaNames(was));
        lost.removeAll(javaNames(now));
        List<String> gained = new ArrayList<>(javaNames(now));
        gained.removeAll(javaNames(was));
        if (!lost.isEmpty() && !gained.isEmpty()) {
            String effect = newer.symbols().stream()
                    .filter(other -> !Collections.disjoint(javaNames(other), lost))
                    .findFirst()
                    .map(heir -> "programs that use the old names silently get '" + heir.name() + "'")
                    .orElse("programs that use the old names no longer compile");
            String pin = simpleName(was.javaFactory().orElse(was.javaClass()));
            compare(
                    subject,
                    "Java names",
                    String.join(", ", lost),
                    String.join(", ", gained),
                    effect + ". To keep them, give it <CDComment>java-name: " + pin + "</CDComment>");
        }
        if (was.javaAccessors().size() == now.javaAccessors().size()) {
            compare(
                    subject,
                    "Java accessors",
                    String.join(", ", was.javaAccessors()),
                    String.join(", ", now.javaAccessors()),
                    "programs that call the old ones no longer compile, or get another argument");
        }
    }

    private void compareDefinitions(String name) {
        Declaration was = olderDeclarations.find(name).orElseThrow();
        Declaration now = newerDeclarations.find(name).orElseThrow();
        if (was.definition().isEmpty()) {
            Equations.of(now)
                    .ifPresent(equation -> changes.add(new Change(
                            subject(name),
                            "gains the definition " + Equations.text(equation, List.of(newerDeclarations)),
                            "nothing breaks",
                            false)));
        } else if (now.definition()
                .filter(meaning -> withOlderNames(meaning)
                        .equalsUpToRenaming(was.definition().get().withoutAttributions()))
                .isEmpty()) {
            String users = String.join(", ", usersOf(now.symbol()));
            String effect = (now.definition().isPresent()
                            ? "stored formulas get other values"
                            : "stored formulas lose their values")
                    + (users.isEmpty() ? "" : ", also through " + users)
                    + ", and a vocabulary that covers it may not compile";
            changes.add(new Change(
                    subject(name),
                    "its definition changes from " + definition(was, olderDeclarations) + " to "
                            + definition(now, newerDeclarations),
                    effect,
                    true));
        }
    }

    /**
     * Moves the new dictionary's symbols in a definition back to the old name and base. Otherwise a changed name or
     * base would also be reported as a change of every definition that uses those symbols.
     */
    private Expr<?> withOlderNames(Expr<?> meaning) {
        return meaning.withoutAttributions()
                .rewrite(node -> node instanceof Symbol<?> symbol
                                && symbol.base().equals(newer.base())
                                && symbol.dictionary().equals(newer.name())
                        ? Exprs.symbol(older.base(), older.name(), symbol.name())
                        : node);
    }

    /** The symbols of the new version whose definitions use this one, directly or not. */
    private List<String> usersOf(Symbol<?> changed) {
        List<Symbol<?>> affected = new ArrayList<>(List.of(changed));
        for (int i = 0; i < affected.size(); i++) {
            Symbol<?> used = affected.get(i);
            for (Declaration other : newerDeclarations.declarations()) {
                if (!affected.contains(other.symbol())
                        && other.definition().stream()
                                .flatMap(Expr::descendants)
                                .anyMatch(used::equals)) {
                    affected.add(other.symbol());
                }
            }
        }
        return affected.stream().skip(1).map(Symbol::name).toList();
    }

    /** Records a breaking change if the two values differ, and returns whether they do. */
    private boolean compare(String subject, String aspect, String was, String now, String effect) {
        if (!was.equals(now)) {
            String verb = aspect.endsWith("s") ? " change from " : " changes from ";
            changes.add(new Change(subject, "its " + aspect + verb + was + " to " + now, effect, true));
        }
        return !was.equals(now);
    }

    private String subject(String symbol) {
        return older.name() + "." + symbol;
    }

    private static Change gone(String subject) {
        return new Change(
                subject,
                "is gone",
                "programs that use it no longer compile, and stored formulas have an unknown symbol",
                true);
    }

    private static String definition(Declaration declared, ContentDictionary dictionary) {
        return Equations.of(declared)
                .map(equation -> Equations.text(equation, List.of(dictionary)))
                .orElse("none");
    }

    private static String arity(Signature signature) {
        return (signature.repeatedParameter() < 0 ? "" : "at least ") + signature.leastArguments();
    }

    /** Returns a key for comparing signatures, which has everything but the names of the parameters. */
    private static List<Object> sorts(Signature signature) {
        int count = signature.leastArguments() + (signature.repeatedParameter() < 0 ? 0 : 1);
        return List.of(
                signature.shape(),
                signature.result(),
                signature.repeatedParameter(),
                IntStream.range(0, count)
                        .mapToObj(i -> signature.argument(i, count))
                        .toList());
    }

    /**
     * Returns the simple names of a symbol's factory, constant and class. Their qualifiers depend only on the
     * dictionary, whose name is compared separately.
     */
    private static List<String> javaNames(SymbolDescription symbol) {
        return Stream.of(
                        symbol.javaFactory().map(factory -> simpleName(factory) + "()"),
                        Optional.of(simpleName(symbol.javaConstant())),
                        Optional.of("class " + simpleName(symbol.javaClass())))
                .flatMap(Optional::stream)
                .toList();
    }

    private static String simpleName(String qualified) {
        return qualified.substring(qualified.lastIndexOf('.') + 1);
    }

    private static String orNone(String text) {
        return text.isEmpty() ? "none" : text;
    }

    private static <T> Map<String, T> byName(List<T> items, Function<T, String> name) {
        Map<String, T> map = new LinkedHashMap<>();
        items.forEach(item -> map.put(name.apply(item), item));
        return map;
    }
}
