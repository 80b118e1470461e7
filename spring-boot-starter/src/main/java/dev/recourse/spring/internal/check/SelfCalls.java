package dev.recourse.spring.internal.check;

import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.Handle;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;

/** Reads from class files which methods are called on {@code this}. A call on a field that holds the proxy is not one. */
final class SelfCalls extends ReceiverTracker {
    private static final Pattern LAMBDA = Pattern.compile("lambda\\$(.+)\\$\\d+");

    // The tag of an entry in the constant pool.
    private static final int NAME_AND_TYPE = 12;

    private final Consumer<String> callees;

    private SelfCalls(boolean startsWithThis, String outerField, Consumer<String> callees) {
        super(startsWithThis, outerField);
        this.callees = callees;
    }

    /**
     * Gives the name of each caller, and the name and descriptor of what it calls. Inner classes count too.
     *
     * @param wanted names with descriptors; the code of a class that mentions none of them is not read
     */
    static void in(Class<?> owner, Set<String> wanted, BiConsumer<String, String> calls) {
        read(owner, Type.getInternalName(owner), wanted, calls);
    }

    /** The constant pool has an entry for each method that a class calls or refers to. */
    private static boolean mentions(ClassReader reader, Set<String> methods) {
        char[] buffer = new char[reader.getMaxStringLength()];
        for (int i = 1; i < reader.getItemCount(); i++) {
            // A long or a double takes two entries, and the second has no offset.
            int offset = reader.getItem(i);
            if (offset > 0
                    && reader.readByte(offset - 1) == NAME_AND_TYPE
                    && methods.contains(reader.readUTF8(offset, buffer) + reader.readUTF8(offset + 2, buffer))) {
                return true;
            }
        }
        return false;
    }

    private static void read(Class<?> owner, String name, Set<String> wanted, BiConsumer<String, String> calls) {
        boolean own = name.equals(Type.getInternalName(owner));
        try (InputStream file = owner.getResourceAsStream("/" + name + ".class")) {
            // A native image and a generated class have no file.
            if (file == null) {
                return;
            }
            ClassReader reader = new ClassReader(file);
            boolean worthReading = mentions(reader, wanted);
            reader.accept(
                    new ClassVisitor(SpringAsmInfo.ASM_VERSION) {
                        private String enclosing = name.substring(name.lastIndexOf('$') + 1);

                        @Override
                        public void visitOuterClass(
                                String outer, @Nullable String method, @Nullable String descriptor) {
                            enclosing = method == null ? "<init>" : method;
                        }

                        @Override
                        public void visitInnerClass(
                                String inner, @Nullable String outer, @Nullable String simple, int access) {
                            if (own && inner.startsWith(name + "$") && (access & Opcodes.ACC_STATIC) == 0) {
                                read(owner, inner, wanted, calls);
                            }
                        }

                        @Override
                        public @Nullable MethodVisitor visitMethod(
                                int access,
                                String method,
                                String descriptor,
                                @Nullable String signature,
                                String @Nullable [] thrown) {
                            if (!worthReading || (access & (Opcodes.ACC_STATIC | Opcodes.ACC_BRIDGE)) != 0) {
                                return null;
                            }
                            Matcher lambda = LAMBDA.matcher(own ? method : enclosing);
                            String caller = lambda.matches() ? lambda.group(1) : own ? method : enclosing;
                            return new SelfCalls(
                                    own, own ? "" : Type.getDescriptor(owner), callee -> calls.accept(caller, callee));
                        }
                    },
                    ClassReader.SKIP_DEBUG | ClassReader.EXPAND_FRAMES);
        } catch (IOException | IllegalArgumentException e) {
            LoggerFactory.getLogger("dev.recourse")
                    .debug("{} could not be searched for calls on this: {}", name, e.toString());
        }
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
        // A call through super continues the advised call.
        if ((opcode == Opcodes.INVOKEVIRTUAL || opcode == Opcodes.INVOKEINTERFACE)
                && isThis(argumentSlots(descriptor) + 1)) {
            callees.accept(name + descriptor);
        }
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
    }

    /** A method reference captures its receiver first. */
    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
        int captured = argumentSlots(descriptor);
        if (captured > 0 && isThis(captured) && arguments.length > 1 && arguments[1] instanceof Handle method) {
            callees.accept(method.getName() + method.getDesc());
        }
        super.visitInvokeDynamicInsn(name, descriptor, bootstrap, arguments);
    }
}
