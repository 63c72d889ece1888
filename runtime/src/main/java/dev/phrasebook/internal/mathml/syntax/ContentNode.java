package dev.phrasebook.internal.mathml.syntax;

import java.util.List;

/**
 * A node of the syntax tree: one element of Content MathML that was read or is about to be written.
 *
 * <p>Do not compare or hash nodes, since a tree may be deep enough to overflow the stack. Use a node's {@link Tag} as
 * its identity.
 */
public sealed interface ContentNode
        permits NameToken,
                Annotation,
                Unparsed,
                Cn,
                Cs,
                Cbytes,
                OperatorElement,
                Tendsto,
                Share,
                Apply,
                Bind,
                Container,
                Interval,
                Piecewise,
                Piece,
                Otherwise,
                Cerror,
                Fn,
                Declare,
                Bvar,
                Qualifier,
                Semantics,
                ParallelMarkup {
    Tag tag();

    <R> R accept(ContentVisitor<R> visitor);

    /** Returns the child nodes in document order, for traversals that do not depend on the kind of node. */
    default List<ContentNode> children() {
        return List.of();
    }
}
