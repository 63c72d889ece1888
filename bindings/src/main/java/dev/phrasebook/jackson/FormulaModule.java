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
 * Lets Jackson read and write formulas: properties of the type {@link Expr} or of any subtype.
 *
 * <pre>
 * record Reaction(String id, Expr&lt;?&gt; rate) {}
 *
 * ObjectMapper mapper = new ObjectMapper().registerModule(new FormulaModule());
 * </pre>
 *
 * <p>A formula is written as an object of OpenMath JSON, which loses nothing. A property with {@code @JsonFormat(shape = STRING)} is written as
 * infix, such as {@code "k * s"}, and so is the key of a map. Reading accepts either form.
 *
 * <p>A bad formula is a {@code JsonMappingException} with the reason and its place in your document.
 */
@SuppressWarnings("exports") // The library is optional, so it is not required transitively, and javac warns.
public final class FormulaModule extends com.fasterxml.jackson.databind.Module {
    private final Phrasebook phrasebook;
    private final boolean asInfix;

    /** With the standard phrasebook. */
    public FormulaModule() {
        this(Phrasebook.standard());
    }

    /** With your own limits, dictionaries and other options. If it reads SBML's infix, strings are written in that dialect too. */
    public FormulaModule(Phrasebook phrasebook) {
        this(phrasebook, /* asInfix= */ false);
    }

    private FormulaModule(Phrasebook phrasebook, boolean asInfix) {
        this.phrasebook = requireNonNull(phrasebook);
        this.asInfix = asInfix;
    }

    /** A module that writes every formula as infix, except for a property with {@code @JsonFormat(shape = OBJECT)}. */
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

    /** Jackson skips a module whose id it has seen, and would then ignore a second phrasebook. */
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
