/**
 * Adapters that let Jakarta XML Binding (JAXB) read and write fields that hold formulas.
 * {@link dev.phrasebook.jaxb.MathmlAdapter} writes Content MathML, and {@link dev.phrasebook.jaxb.OpenMathAdapter}
 * writes OpenMath. Each reads both.
 *
 * <pre>
 * &#64;XmlAnyElement &#64;XmlJavaTypeAdapter(MathmlAdapter.class)
 * Expr&lt;?&gt; rate;
 * </pre>
 *
 * <p>The same annotations bind a {@code List<Expr<?>>}, with an element for each formula.
 *
 * <p>By default an unmarshaller ignores what an adapter throws, and leaves the field null. To get an
 * {@code UnmarshalException} for a bad formula:
 *
 * <pre>unmarshaller.setEventHandler(event -&gt; event.getLinkedException() == null);</pre>
 */
package dev.phrasebook.jaxb;
