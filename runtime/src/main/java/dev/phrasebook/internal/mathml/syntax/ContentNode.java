package dev.phrasebook.internal.mathml.syntax;

import java.util.List;

/**
 * An element of Content MathML, just read or about to be written. Nodes may be very deep, so they are never compared
 * or hashed: a node's {@link Tag} is what identifies it.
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

    /** The nodes directly below, for walks that treat them all alike. */
    default List<ContentNode> children() {
        return List.of();
    }
}
