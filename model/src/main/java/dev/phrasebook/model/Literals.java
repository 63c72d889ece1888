package dev.phrasebook.model;

import dev.phrasebook.cd.bigfloat1.Bigfloat;
import dev.phrasebook.cd.bigfloat1.Bigfloat1;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Makes literal numbers, strings and byte arrays. {@link Numbers} converts the numbers back to Java's. */
public final class Literals {
    private Literals() {}

    public static IntegerValue integer(long value) {
        return new IntegerValue(BigInteger.valueOf(value));
    }

    public static IntegerValue integer(BigInteger value) {
        return new IntegerValue(value);
    }

    /** Makes a float with exactly these bits. Infinities, NaN and -0.0 are allowed. */
    public static FloatValue real(double value) {
        return new FloatValue(Double.doubleToRawLongBits(value));
    }

    /** Makes an exact decimal that keeps every digit: 2.50 gives {@code bigfloat(250, 10, -2)}. */
    public static Bigfloat decimal(BigDecimal value) {
        return Bigfloat1.bigfloat(integer(value.unscaledValue()), integer(10), integer(-(long) value.scale()));
    }

    public static StringValue string(String value) {
        return new StringValue(value);
    }

    /** Makes a byte array object from a copy of the bytes. */
    public static BytesValue bytes(byte[] value) {
        return new BytesValue(value.clone());
    }
}
