package dev.phrasebook.internal.openmath.binary;

import dev.phrasebook.Limit;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.objects.CompoundObjects;
import dev.phrasebook.internal.objects.References;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.StringValue;
import dev.phrasebook.model.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads one top-level binary object, after its start tag. It keeps an explicit stack, so it does not recurse. */
final class ObjectReader {
    /** In OpenMath 1, only the first 256 tokens of each kind can be referred to, and only strings shorter than 256. */
    private static final int TABLE_SIZE = 256;

    /** A compound object whose end tag is still to come, or a base that applies to the next object. */
    private static final class OpenCompound {
        final int kind;
        final long offset;
        final String base;
        final @Nullable String id;
        final List<Expr<?>> children = new ArrayList<>();

        /** The pairs of an attribution, or the variables of a binding. */
        List<Expr<?>> group = List.of();

        /** How many children came before the group, or -1 if it has not been read. */
        int groupAt = -1;

        OpenCompound(int kind, long offset, String base, @Nullable String id) {
            this.kind = kind;
            this.offset = offset;
            this.base = base;
            this.id = id;
        }
    }

    private final ByteInput in;
    private final InputContext context;
    /** Whether the start tag is followed by a version, which selects the sharing of OpenMath 2. */
    private final boolean versioned;

    private final LeafReader leaves;
    private final References references;
    private final Deque<OpenCompound> open = new ArrayDeque<>();
    /** For the sharing of OpenMath 1: the variables, strings and symbols read so far, by kind. */
    private final Map<Integer, List<Expr<?>>> tables = new HashMap<>();

    /** The objects with the sharing flag, in the order in which they end. */
    private final List<Expr<?>> shared = new ArrayList<>();

    private long tokens;

    ObjectReader(ByteInput in, InputContext context, int startTag) {
        this.in = in;
        this.context = context;
        this.versioned = (startTag & Tags.SHARED) != 0;
        this.leaves = new LeafReader(in, context.limits());
        this.references = new References(context);
    }

    /** Reads up to the end tag. The supplier that it returns resolves the references and gives the object. */
    Supplier<Expr<?>> read() {
        OpenCompound root = new OpenCompound(Tags.OBJECT, in.offset(), Symbol.STANDARD_BASE, null);
        open.push(root);
        if (versioned) {
            in.bytes(2);
        }
        while (!open.isEmpty()) {
            long offset = in.offset();
            try {
                step(in.unsigned(), offset);
            } catch (Fault fault) {
                throw fault.atByte(offset);
            }
        }
        return () -> references.resolve(root.children.get(0));
    }

    private void step(int tag, long offset) {
        OpenCompound parent = open.getFirst();
        int kind = tag & Tags.KIND;
        if (tag == parent.kind + 1 && parent.kind != Tags.BASE) {
            close(open.pop());
            return;
        }
        if (++tokens > context.limits().markupSize()) {
            throw context.limits().exceeded(Limit.NODES);
        }
        switch (kind) {
            case Tags.APPLICATION, Tags.ATTRIBUTION, Tags.PAIRS, Tags.ERROR, Tags.BINDING, Tags.VARIABLES -> {
                refuseFlags(tag, Tags.STREAMED);
                push(new OpenCompound(kind, offset, parent.base, (tag & Tags.SHARED) == 0 ? null : text(tag)));
            }
            case Tags.BASE -> {
                refuseFlags(tag, Tags.STREAMED | Tags.SHARED);
                push(new OpenCompound(kind, offset, text(tag), null));
            }
            case Tags.INTERNAL_REFERENCE, Tags.EXTERNAL_REFERENCE -> {
                refuseFlags(tag, Tags.STREAMED | Tags.SHARED);
                add(
                        kind == Tags.INTERNAL_REFERENCE
                                ? earlier(shared, in.length(LeafReader.isLong(tag)))
                                : external(text(tag)),
                        null);
            }
            default -> leaf(tag, parent.base, offset);
        }
    }

    /**
     * Reads a leaf. If the object has no version, the sharing flag on a short name or string means that an index into
     * {@link #tables} follows, as in OpenMath 1.
     */
    private void leaf(int tag, String base, long offset) {
        int kind = tag & Tags.KIND;
        boolean tabled = !versioned && kind >= Tags.VARIABLE && kind <= Tags.SYMBOL;
        List<Expr<?>> table = tabled ? tables.computeIfAbsent(kind, absent -> new ArrayList<>()) : List.of();
        if (tabled && tag == (kind | Tags.SHARED)) {
            add(earlier(table, in.unsigned()), null);
            return;
        }
        Expr<?> value = context.locatedAtByte(leaves.read(tag, base), offset);
        if (tabled
                && table.size() < TABLE_SIZE
                && !(value instanceof StringValue text && text.value().length() >= TABLE_SIZE)) {
            table.add(value);
        }
        add(value, leaves.id());
    }

    /** Builds a reference to a URI. The algebra system GAP refers to an id without the #, so that is accepted too. */
    private Expr<?> external(String uri) {
        return references.reference(references.isDefined(uri) ? "#" + uri : uri);
    }

    private void close(OpenCompound closed) {
        List<Expr<?>> children = closed.children;
        switch (closed.kind) {
            case Tags.OBJECT -> require(children.size() == 1, "an object holds exactly one expression");
            case Tags.PAIRS, Tags.VARIABLES -> {
                OpenCompound owner = open.getFirst();
                require(
                        owner.kind == closed.kind - 2 && owner.groupAt < 0,
                        "these pairs or variables belong to no attribution or binding");
                owner.group = children;
                owner.groupAt = owner.children.size();
            }
            default -> add(context.locatedAtByte(compound(closed), closed.offset), closed.id);
        }
    }

    private static Expr<?> compound(OpenCompound closed) {
        List<Expr<?>> children = closed.children;
        if (closed.kind == Tags.ATTRIBUTION) {
            require(closed.groupAt == 0 && children.size() == 1, "an attribution needs its pairs and then one object");
            return CompoundObjects.attribution(children.get(0), closed.group);
        }
        if (closed.kind == Tags.BINDING) {
            require(
                    closed.groupAt == 1 && children.size() == 2,
                    "a binding needs a binder, its variables and one body");
            return CompoundObjects.binding(children.get(0), closed.group, children.get(1));
        }
        return closed.kind == Tags.ERROR ? CompoundObjects.error(children) : CompoundObjects.application(children);
    }

    private void add(Expr<?> value, @Nullable String id) {
        if (id != null) {
            shared.add(id.isEmpty() ? value : references.define(id, value));
        }
        while (open.getFirst().kind == Tags.BASE) {
            open.pop();
        }
        open.getFirst().children.add(value);
    }

    private void push(OpenCompound compound) {
        open.push(compound);
        if (open.size() > context.limits().markupDepth()) {
            throw context.limits().exceeded(Limit.DEPTH);
        }
    }

    private String text(int tag) {
        return in.utf8(in.length(LeafReader.isLong(tag)));
    }

    private static Expr<?> earlier(List<Expr<?>> candidates, long index) {
        require(
                index < candidates.size(),
                "this refers to shared object " + index + ", but only " + candidates.size() + " are complete");
        return candidates.get((int) index);
    }

    private static void refuseFlags(int tag, int flags) {
        if ((tag & flags) != 0) {
            throw LeafReader.unknown(tag);
        }
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new Fault(otherwise);
        }
    }
}
