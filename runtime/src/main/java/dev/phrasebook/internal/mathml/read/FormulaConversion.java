package dev.phrasebook.internal.mathml.read;

import dev.phrasebook.Limit;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.mathml.rules.ContentRules;
import dev.phrasebook.internal.mathml.rules.FormulaNames;
import dev.phrasebook.internal.mathml.rules.FormulaScope;
import dev.phrasebook.internal.mathml.rules.MathmlDialect;
import dev.phrasebook.internal.mathml.rules.OpenScopes;
import dev.phrasebook.internal.mathml.syntax.ContentNode;
import dev.phrasebook.internal.mathml.syntax.ParsedFormula;
import dev.phrasebook.internal.mathml.syntax.Tag;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.internal.objects.References;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.internal.DeepStack;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Converts one parsed formula to an object by running the rules. It does the bookkeeping for them: it limits the depth,
 * adds positions to faults, and converts each shared node once.
 */
final class FormulaConversion implements FormulaScope {
    private final ParsedFormula formula;
    private final List<ParsedFormula> declared;
    private final ShareTargets targets;
    private final MathmlReader reader;
    private final InputContext context;
    private final ContentRules rules;
    private final Map<Use, Expr<?>> converted = new HashMap<>();

    /** The shared nodes that are being converted, for detecting cycles. */
    private final Set<Tag> open = new HashSet<>();

    private final OpenScopes scopes = new OpenScopes();
    private @Nullable FormulaNames names;
    private int depth;

    /**
     * The cache key of a shared node. It includes the bound variables in scope, if the dialect's reading depends on
     * them.
     */
    private record Use(Tag node, Set<String> bound) {}

    private FormulaConversion(
            ParsedFormula formula,
            List<ParsedFormula> declared,
            ShareTargets targets,
            MathmlReader reader,
            InputContext context) {
        this.formula = formula;
        this.declared = declared;
        this.targets = targets;
        this.reader = reader;
        this.context = context;
        this.rules = new ContentRules(this, reader.dialect());
    }

    /**
     * Converts the formula, on a stack that is large enough for it.
     *
     * @param declared the {@code <declare>} elements that precede the formula
     */
    static Expr<?> run(
            ParsedFormula formula,
            List<ParsedFormula> declared,
            ShareTargets targets,
            MathmlReader reader,
            InputContext context) {
        long deepest = targets.depthBound(formula);
        for (ParsedFormula declaration : declared) {
            deepest = Math.max(deepest, targets.depthBound(declaration));
        }
        FormulaConversion conversion = new FormulaConversion(formula, declared, targets, reader, context);
        return DeepStack.call(
                (int) Math.min(deepest, conversion.limits().markupDepth()),
                () -> conversion.rules.formula(formula, declared));
    }

    @Override
    public Expr<?> convert(ContentNode node) {
        Tag tag = node.tag();
        if (++depth > limits().markupDepth()) {
            throw limits().exceeded(Limit.DEPTH).at(tag.line(), tag.column());
        }
        try {
            String id = tag.attribute("id");
            Expr<?> expr = id == null ? rules.convert(node) : convertOnce(node, id);
            if (context.ids().isActive()
                    && expr instanceof Symbol<?>
                    && node.children().isEmpty()) {
                context.ids().addOccurrence(expr);
            }
            context.ids().assign(expr, id);
            return context.located(expr, tag.line(), tag.column());
        } catch (Fault fault) {
            throw fault.at(tag.line(), tag.column());
        } finally {
            depth--;
        }
    }

    @Override
    public @Nullable ContentNode sharedAt(String address) {
        return targets.at(address);
    }

    /** Collects the names on first use, since few formulas need them. */
    @Override
    public FormulaNames names() {
        if (names == null) {
            List<ContentNode> roots = new ArrayList<>(targets.withSharedNodes(formula.expression()));
            declared.forEach(declaration -> roots.add(declaration.markup()));
            names = new FormulaNames(roots, node -> node);
        }
        return names;
    }

    @Override
    public OpenScopes scopes() {
        return scopes;
    }

    @Override
    public Expr<?> openMath(Element object) {
        return reader.openMath(object);
    }

    @Override
    public Limits limits() {
        return context.limits();
    }

    @Override
    public Remedies remedies() {
        return context.remedies();
    }

    @Override
    public void doubt(Tag tag, String message) {
        context.doubt(tag.line(), tag.column(), message);
    }

    @Override
    public boolean reportRepairable(Tag tag, String fault, String repair) {
        if (reader.isLenient()) {
            context.warn(tag.line(), tag.column(), fault + ", so it " + repair);
        } else {
            doubt(tag, fault + "; with " + context.remedies().lenient() + " it " + repair);
        }
        return reader.isLenient();
    }

    @Override
    public Expr<?> withIdOf(Tag wrapper, Expr<?> content) {
        context.ids().assign(content, wrapper.attribute("id"));
        return content;
    }

    /** Converts a node that has an id, and caches the object for each {@code <share>} that refers to it. */
    private Expr<?> convertOnce(ContentNode node, String id) {
        Use use = new Use(
                node.tag(),
                reader.dialect().has(MathmlDialect.Decision.CALCULUS_GIVES_FUNCTIONS) ? scopes.names() : Set.of());
        Expr<?> expr = converted.get(use);
        if (expr == null) {
            if (!open.add(node.tag())) {
                throw References.cycle(id);
            }
            // Check the size here, before a rule traverses the expanded references.
            expr = limits().check(rules.convert(node));
            converted.put(use, expr);
            open.remove(node.tag());
        }
        return expr;
    }
}
