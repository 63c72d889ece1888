package dev.phrasebook.internal.eval;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Generates a JVM hidden class with ASM, and creates its one instance. Only that instance refers to the class, so the
 * two are garbage-collected together. The function objects that the code calls are held in static final fields, which
 * lets the JIT compiler inline them.
 */
final class HiddenClass {
    private static final String NAME = HiddenClass.class.getPackageName().replace('.', '/') + "/Compiled";
    private static final int CONSTANT = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;

    /** An object that the generated code uses, with the index and the type of its static field. */
    private record Constant(int index, Object value, Class<?> type) {
        String field() {
            return "function" + index;
        }
    }

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    private final List<Constant> constants = new ArrayList<>();
    private final Class<?> parent;

    /** Starts a subclass of the parent, which must have one constructor, with no primitive parameters. */
    HiddenClass(Class<?> parent) {
        this.parent = parent;
        writer.visit(
                Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, NAME, null, Type.getInternalName(parent), null);
    }

    /** Starts a public method. Finish it with {@link #end}. */
    MethodVisitor method(String name, String descriptor) {
        MethodVisitor method = writer.visitMethod(Opcodes.ACC_PUBLIC, name, descriptor, null, null);
        method.visitCode();
        return method;
    }

    /** Emits code that pushes an object. The object gets a static field when it is first used. */
    @SuppressWarnings("ReferenceEquality") // A user's equals() may equate different functions.
    void load(MethodVisitor method, Object value, Class<?> type) {
        Constant constant = constants.stream()
                .filter(known -> known.value == value && known.type == type)
                .findFirst()
                .orElse(null);
        if (constant == null) {
            constant = new Constant(constants.size(), value, type);
            constants.add(constant);
        }
        method.visitFieldInsn(Opcodes.GETSTATIC, NAME, constant.field(), Type.getDescriptor(type));
    }

    /** Loads the finished class and returns an instance, passing the arguments to the parent's constructor. */
    Object instantiate(Object... arguments) {
        Constructor<?> inherited = parent.getDeclaredConstructors()[0];
        writeConstructor(inherited);
        writeInitializer();
        writer.visitEnd();
        Object[] values = constants.stream().map(Constant::value).toArray();
        try {
            return MethodHandles.lookup()
                    .defineHiddenClassWithClassData(writer.toByteArray(), values, true)
                    .lookupClass()
                    .getConstructor(inherited.getParameterTypes())
                    .newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("a compiled formula cannot be loaded", e);
        }
    }

    /** Returns the values for a generated class's static fields. Its static initializer calls this by name. */
    static Object[] constantsOf(MethodHandles.Lookup generated) throws IllegalAccessException {
        return MethodHandles.classData(generated, "_", Object[].class);
    }

    static void end(MethodVisitor method) {
        method.visitMaxs(0, 0);
        method.visitEnd();
    }

    private void writeConstructor(Constructor<?> inherited) {
        String descriptor = Type.getConstructorDescriptor(inherited);
        MethodVisitor constructor = method("<init>", descriptor);
        for (int i = 0; i <= inherited.getParameterCount(); i++) {
            constructor.visitVarInsn(Opcodes.ALOAD, i);
        }
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, Type.getInternalName(parent), "<init>", descriptor, false);
        constructor.visitInsn(Opcodes.RETURN);
        end(constructor);
    }

    private void writeInitializer() {
        String lookup = Type.getDescriptor(MethodHandles.Lookup.class);
        MethodVisitor initializer = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
        initializer.visitCode();
        initializer.visitMethodInsn(
                Opcodes.INVOKESTATIC, Type.getInternalName(MethodHandles.class), "lookup", "()" + lookup, false);
        initializer.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                Type.getInternalName(HiddenClass.class),
                "constantsOf",
                "(" + lookup + ")[Ljava/lang/Object;",
                false);
        for (Constant constant : constants) {
            writer.visitField(CONSTANT, constant.field(), Type.getDescriptor(constant.type), null, null)
                    .visitEnd();
            initializer.visitInsn(Opcodes.DUP);
            initializer.visitIntInsn(Opcodes.SIPUSH, constant.index);
            initializer.visitInsn(Opcodes.AALOAD);
            initializer.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(constant.type));
            initializer.visitFieldInsn(Opcodes.PUTSTATIC, NAME, constant.field(), Type.getDescriptor(constant.type));
        }
        initializer.visitInsn(Opcodes.RETURN);
        end(initializer);
    }
}
