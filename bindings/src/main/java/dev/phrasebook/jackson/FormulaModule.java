package dev.phrasebook.jackson;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.module.SimpleSerializers;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Jackson module that reads and writes formulas: properties of the type {@link Expr} or of any subtype.
 *
 * <pre>{@code
 * record Reaction(String id, Expr<?> rate) {}
 *
 * ObjectMapper mapper = new ObjectMapper().registerModule(new FormulaModule());
 * Reaction reaction = mapper.readValue("{\"id\": \"r1\", \"rate\": \"k * s\"}", Reaction.class);
 * }</pre>
 *
 * <p>By default a formula is written as a JSON object in the encoding of the OpenMath standard, which loses nothing. A
 * property with {@code @JsonFormat(shape = STRING)} is written as infix text, such as {@code "k * s"}, and so is the
 * key of a map. Reading accepts either form, and also a plain number or boolean.
 *
 * <p>A bad formula causes a {@code JsonMappingException} with the reason and the location in your document.
 */
@SuppressWarnings("exports") // The library is optional, so it is not required transitively, and javac warns.
public final class FormulaModule extends com.fasterxml.jackson.databind.Module {
    private final Phrasebook phrasebook;
    private final boolean asInfix;

    /** Creates a module that uses {@link Phrasebook#standard()}. */
    public FormulaModule() {
        this(Phrasebook.standard());
    }

    /**
     * Creates a module that uses the limits, dictionaries and other options of the given phrasebook. If that reads
     * SBML's infix, strings are written in that dialect too.
     */
    public FormulaModule(Phrasebook phrasebook) {
        this(phrasebook, /* asInfix= */ false);
    }

    private FormulaModule(Phrasebook phrasebook, boolean asInfix) {
        this.phrasebook = requireNonNull(phrasebook);
        this.asInfix = asInfix;
    }

    /**
     * Returns a module that writes every formula as infix, except in a property with
     * {@code @JsonFormat(shape = OBJECT)}. This module is unchanged.
     */
    public FormulaModule asInfix() {
        return new FormulaModule(phrasebook, /* asInfix= */ true);
    }

    @Override
    public String getModuleName() {
        return "Phrasebook";
    }

    @Override
    public Version version() {
        return Version.unknownVersion();
    }

    /**
     * Returns an id that is unique to this instance. Jackson skips a module whose id it has seen, and would otherwise
     * ignore a second module with another phrasebook.
     */
    @Override
    public Object getTypeId() {
        return this;
    }

    @Override
    public void setupModule(SetupContext context) {
        FormulaSerializer serializer = new FormulaSerializer(phrasebook, asInfix);
        context.addSerializers(new SimpleSerializers(List.of(serializer)));
        context.addKeySerializers(new SimpleSerializers(List.of(serializer.forKeys())));
        context.addDeserializers(new Deserializers.Base() {
            @Override
            public @Nullable JsonDeserializer<?> findBeanDeserializer(
                    JavaType type, DeserializationConfig config, BeanDescription description) {
                return deserializerFor(type);
            }
        });
        context.addKeyDeserializers((type, config, description) -> keyDeserializerFor(type));
    }

    private @Nullable FormulaDeserializer deserializerFor(JavaType type) {
        return type.isTypeOrSubTypeOf(Expr.class) ? new FormulaDeserializer(phrasebook, type.getRawClass()) : null;
    }

    private @Nullable KeyDeserializer keyDeserializerFor(JavaType type) {
        FormulaDeserializer ofValues = deserializerFor(type);
        return ofValues == null ? null : ofValues.forKeys();
    }
}
