package dev.phrasebook.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.sts.Sts;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.ObjectStreamConstants;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tests Java serialization. Every later version must be able to read the serialized form. */
class SerializationTest {
    /** Version 1 of {@link #everyKind()}. Never change this: add another. */
    private static final String STORED = """
            rO0ABXNyAB9kZXYucGhyYXNlYm9vay5tb2RlbC5TZXJpYWxGb3JtAAAAAAAAAAECAAFbAAVieXRlc3QAAltCeHB1cgACW0Ks8xf4
            BghU4AIAAHhwAAAAbgEGBGZuczEGbGFtYmRhBgNzdHMEdHlwZQkBZQMPAW4BYQEAAAFiAWMOAekBEAUBeAwDBwV1cm46YgFkAXMG
            BmFyaXRoMQRwbHVzAQL+1AJABAAAAAAAAAoDAwK1sAPeuAMEAQEIAiNyAAMNBgsD
            """;

    private static Expr<?> everyKind() {
        Variable<?> x = Variables.any("x");
        Foreign markup = Foreign.of(
                "e",
                List.of(
                        new Markup.Start("n", "a", List.of(new Markup.Attribute("", "", "b", "c"))),
                        new Markup.Text("é"),
                        new Markup.End()));
        return Fns1.lambda(
                x.with(Sts.TYPE, markup),
                Exprs.error(
                        Exprs.symbol("urn:b", "d", "s"),
                        List.of(
                                Arith1.plus(Literals.integer(-300), Literals.real(2.5)),
                                Literals.string("𝑞"),
                                Literals.bytes(new byte[] {1}),
                                Exprs.reference("#r"),
                                x)));
    }

    private static byte[] serialize(Object object) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
        }
        return bytes.toByteArray();
    }

    private static Object deserialize(byte[] bytes) throws IOException, ClassNotFoundException {
        return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
    }

    @Test
    void whatWasStoredStillOpens() throws Exception {
        assertThat(deserialize(Base64.getMimeDecoder().decode(STORED)))
                .isInstanceOf(Lambda.class)
                .isEqualTo(everyKind());
        assertThat(deserialize(serialize(everyKind()))).isEqualTo(everyKind());
    }

    @Test
    void deepAndSharedTreesStaySmall() throws Exception {
        Expr<?> doubled = Stream.<Expr<?>>iterate(Nums1.PI, inner -> Exprs.apply(Arith1.PLUS, inner, inner))
                .skip(10_000)
                .findFirst()
                .orElseThrow();
        byte[] bytes = serialize(doubled);
        assertThat(bytes.length).isLessThan(80_000);
        assertThat(deserialize(bytes).equals(doubled)).isTrue();
    }

    @Test
    void damagedBytesAreRefused() throws IOException {
        byte[] bytes = serialize(everyKind());
        bytes[bytes.length - 1] = 99;
        assertThatThrownBy(() -> deserialize(bytes)).isInstanceOf(InvalidObjectException.class);
    }

    @Test
    void anExpressionThatBypassesTheSerialFormIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeShort(ObjectStreamConstants.STREAM_MAGIC);
        out.writeShort(ObjectStreamConstants.STREAM_VERSION);
        out.writeByte(ObjectStreamConstants.TC_OBJECT);
        for (Class<?> type : List.of(FloatValue.class, Expr.class)) {
            out.writeByte(ObjectStreamConstants.TC_CLASSDESC);
            out.writeUTF(type.getName());
            out.writeLong(ObjectStreamClass.lookup(type).getSerialVersionUID());
            out.writeByte(ObjectStreamConstants.SC_SERIALIZABLE);
            out.writeShort(0); // No fields.
            out.writeByte(ObjectStreamConstants.TC_ENDBLOCKDATA);
        }
        out.writeByte(ObjectStreamConstants.TC_NULL);

        assertThatThrownBy(() -> deserialize(bytes.toByteArray()))
                .isInstanceOf(InvalidObjectException.class)
                .hasMessage("an expression is only read from its serial form");
    }
}
