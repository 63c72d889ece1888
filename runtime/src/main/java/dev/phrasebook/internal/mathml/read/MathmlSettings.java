package dev.phrasebook.internal.mathml.read;

import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.mathml.rules.MathmlDialect;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.model.Expr;
import java.util.function.Function;

/**
 * What the MathML reader is handed for one input.
 *
 * @param lenient whether markup is repaired before it is read
 * @param openMath reads the OpenMath that parallel markup may hold as its content
 */
public record MathmlSettings(
        InputContext context, boolean lenient, MathmlDialect dialect, Function<Element, Expr<?>> openMath) {}
