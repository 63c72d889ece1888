package dev.phrasebook.internal.mathml.syntax;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.xml.Element;
import java.util.List;

/** Builds the node for an element whose children are expressions, such as {@code <apply>}, from its child nodes. */
final class CompoundBuilder {
    private CompoundBuilder() {}

    /**
     * Returns the node for the element, or a {@link Malformed} node if the content is not valid for it.
     *
     * @param strayText text that was found among the children, where none is allowed, or empty
     * @param childrenBeforeText how many children precede that text
     */
    static ContentNode build(Tag tag, List<ContentNode> children, String strayText, int childrenBeforeText) {
        try {
            if (!WhiteSpace.isBlank(strayText)) {
                throw tag.strayText(strayText);
            }
            return build(tag, children);
        } catch (Fault fault) {
            Element element = GeneralTree.of(tag, children);
            if (childrenBeforeText == 0) {
                element.setText(strayText);
            } else {
                element.child(childrenBeforeText - 1).setTail(strayText);
            }
            return new Malformed(tag, element, fault, children);
        }
    }

    /**
     * Returns the node for an element that has no stray text.
     *
     * @throws Fault if the children do not fit the element
     */
    static ContentNode build(Tag tag, List<ContentNode> children) {
        StructuralElement structural = StructuralElement.named(tag.name());
        if (structural == null) {
            return new Container(tag, requireNonNull(ElementTable.named(tag.name())), children);
        }
        return switch (structural) {
            case APPLY, RELN -> apply(tag, children);
            case BIND -> bind(tag, children);
            case BVAR -> bvar(tag, children);
            case LOWLIMIT, UPLIMIT, CONDITION, DOMAINOFAPPLICATION, DEGREE, LOGBASE, MOMENTABOUT ->
                new Qualifier(tag, structural, children);
            case INTERVAL -> new Interval(tag, children);
            case PIECEWISE -> new Piecewise(tag, children);
            case PIECE -> new Piece(tag, children);
            case OTHERWISE -> new Otherwise(tag, children);
            case CERROR -> new Cerror(tag, children);
            case FN -> fn(tag, children);
            case DECLARE -> declare(tag, children);
            case SEMANTICS -> SemanticsBuilder.build(tag, children);
            case CI, CN, CSYMBOL, CS, CBYTES, SHARE, TENDSTO ->
                throw new IllegalArgumentException("<" + tag.name() + "> is a leaf");
        };
    }

    private static Apply apply(Tag tag, List<ContentNode> children) {
        if (children.isEmpty()) {
            throw tag.fault("<" + tag.name() + "> is empty; it needs at least an operator");
        }
        return new Apply(tag, children.get(0), children.subList(1, children.size()));
    }

    private static Bind bind(Tag tag, List<ContentNode> children) {
        if (children.size() < 2) {
            throw tag.fault("<bind> needs a binder, any number of <bvar>, and a body");
        }
        return new Bind(tag, children.get(0), children.subList(1, children.size()));
    }

    private static Bvar bvar(Tag tag, List<ContentNode> children) {
        ContentNode variable = null;
        Qualifier degree = null;
        for (ContentNode child : children) {
            boolean isDegree = child.tag().is(StructuralElement.DEGREE.element());
            if ((isDegree ? degree : variable) != null) {
                throw tag.fault("<bvar> holds one variable, and at most one <degree>");
            }
            if (!isDegree) {
                variable = child;
            } else if (child instanceof Malformed malformed) {
                throw malformed.fault();
            } else {
                degree = (Qualifier) child;
            }
        }
        if (variable == null) {
            throw tag.fault("<bvar> needs a variable");
        }
        return new Bvar(tag, variable, degree);
    }

    private static Fn fn(Tag tag, List<ContentNode> children) {
        if (children.size() != 1) {
            throw tag.notOneChild(children.size());
        }
        return new Fn(tag, children.get(0));
    }

    private static Declare declare(Tag tag, List<ContentNode> children) {
        if (children.isEmpty()
                || children.size() > 2
                || !(children.get(0).tag().is("ci") || children.get(0).tag().is("csymbol"))) {
            throw tag.fault("<declare> needs a <ci> or <csymbol>, and then at most a value");
        }
        return new Declare(tag, children.get(0), children.size() == 2 ? children.get(1) : null);
    }
}
