package dev.recourse.spring.internal.check;

import java.io.IOException;
import java.io.InputStream;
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

    private final Consumer<String> callees;

    private SelfCalls(boolean startsWithThis, String outerField, Consumer<String> callees) {
        super(startsWithThis, outerField);
        this.callees = callees;
    }

    /** Gives the name of each caller, and the name and descriptor of what it calls. Inner classes count too. */
    static void in(Class<?> owner, BiConsumer<String, String> calls) {
        read(owner, Type.getInternalName(owner), calls);
    }

    private static void read(Class<?> owner, String name, BiConsumer<String, String> calls) {
        boolean own = name.equals(Type.getInternalName(owner));
        try (InputStream file = owner.getResourceAsStream("/" + name + ".class")) {
            // A native image and a generated class have no file.
            if (file == null) {
                return;
            }
            new ClassReader(file)
                    .accept(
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
                                        read(owner, inner, calls);
                                    }
                                }

                                @Override
                                public @Nullable MethodVisitor visitMethod(
                                        int access,
                                        String method,
                                        String descriptor,
                                        @Nullable String signature,
                                        String @Nullable [] thrown) {
                                    Matcher lambda = LAMBDA.matcher(own ? method : enclosing);
                                    String caller = lambda.matches() ? lambda.group(1) : own ? method : enclosing;
                                    return (access & (Opcodes.ACC_STATIC | Opcodes.ACC_BRIDGE)) != 0
                                            ? null
                                            : new SelfCalls(
                                                    own,
                                                    own ? "" : Type.getDescriptor(owner),
                                                    callee -> calls.accept(caller, callee));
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
